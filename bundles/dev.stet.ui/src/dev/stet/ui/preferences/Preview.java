package dev.stet.ui.preferences;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.request.Edit;
import dev.stet.core.engine.request.Request;
import dev.stet.core.engine.request.Selection;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Lines;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Refusal;
import dev.stet.ui.Messages;

/** Editable code beside what Stet, or the stock formatter, makes of it. */
final class Preview {
	private final Supplier<Profile> profile;
	private final SourceViewer source;
	private final SourceViewer result;
	private final Button stock;
	private Settings settings = Settings.DEFAULTS;
	private int latestRun;

	Preview(Composite parent, Supplier<Profile> profile) {
		this.profile = profile;
		Composite area = new Composite(parent, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(area);
		GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
		Label title = new Label(area, SWT.NONE);
		title.setText(Messages.get("preview.source"));
		Composite choice = new Composite(area, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(3).applyTo(choice);
		new Label(choice, SWT.NONE).setText(Messages.get("preview.result"));
		Button stet = new Button(choice, SWT.RADIO);
		stet.setText(Messages.get("preview.stet"));
		stet.setSelection(true);
		stock = new Button(choice, SWT.RADIO);
		stock.setText(Messages.get("preview.stock"));
		source = JavaViewer.create(area, true);
		result = JavaViewer.create(area, false);
		source.getDocument().set(Messages.get("preview.sample"));

		// A mnemonic would go to the next control, which is the choice of formatter.
		title.addTraverseListener(event -> {
			if (event.detail == SWT.TRAVERSE_MNEMONIC && event.doit) {
				event.detail = SWT.TRAVERSE_NONE;
				source.getControl().setFocus();
			}
		});
		stet.addListener(SWT.Selection, event -> refresh());
		stock.addListener(SWT.Selection, event -> refresh());
		source.getTextWidget().addModifyListener(event -> refresh());
		source.addViewportListener(offset -> result.setTopIndex(source.getTopIndex()));
	}

	void show(Settings chosen) {
		settings = chosen;
		refresh();
	}

	/** Pasted code may be long, so it is formatted in the background. */
	void refresh() {
		Profile current = profile.get();
		source.getTextWidget().setTabs(current.tabWidth());
		result.getTextWidget().setTabs(current.tabWidth());
		Engine engine = new Engine(current, stock.getSelection() ? List.of() : List.of(settings));
		String text = source.getDocument().get();
		Display display = stock.getDisplay();
		int run = ++latestRun;
		CompletableFuture.supplyAsync(() -> format(engine, text)).thenAcceptAsync(formatted -> {
			if (run == latestRun && !stock.isDisposed()) {
				int top = result.getTopIndex();
				result.getDocument().set(formatted);
				result.setTopIndex(top);
			}
		}, display);
	}

	private static String format(Engine engine, String text) {
		try {
			return Edit.apply(text,
					engine.format(new Request(CodeFormatter.K_UNKNOWN | CodeFormatter.F_INCLUDE_COMMENTS, text,
							Selection.all(text), 0, Lines.separator(text, "\n"))));
		} catch (Refusal e) {
			return "// " + (e.line() > 0 ? Messages.format("preview.refused", e.line(), String.valueOf(e.getMessage()))
					: e.getMessage());
		}
	}
}
