package dev.stet.ui.preferences;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;

import dev.stet.core.facade.Stet;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;
import dev.stet.ui.common.Messages;

/** Editable code beside what Stet, or the stock formatter, makes of it. Lines that differ are highlighted. */
final class Preview {
	private static final int LINES_ABOVE_CHANGE = 2;
	/** A little of this colour is mixed into the background, so that it suits light and dark themes. */
	private static final RGB HIGHLIGHT = new RGB(255, 190, 0);
	private static final int PERCENT_OF_HIGHLIGHT = 22;

	private final Supplier<Profile> profile;
	private final SourceViewer source;
	private final SourceViewer result;
	private final Button stock;
	private Settings settings = Settings.DEFAULTS;
	private int latestRun;
	private String shownSource = "";
	private CodeLines written = new CodeLines("", 1);
	private CodeLines formatted = written;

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
		stet.setToolTipText(Messages.tip("preview.stet"));
		stet.setSelection(true);
		stock = new Button(choice, SWT.RADIO);
		stock.setText(Messages.get("preview.stock"));
		stock.setToolTipText(Messages.tip("preview.stock"));
		source = JavaViewer.create(area, true);
		result = JavaViewer.create(area, false);
		source.getDocument().set(sample(profile.get()));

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
		source.addViewportListener(offset -> alignResult());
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
		Stet engine = new Stet(current, stock.getSelection() ? List.of() : List.of(settings));
		String text = source.getDocument().get();
		Display display = stock.getDisplay();
		int run = ++latestRun;
		CompletableFuture.supplyAsync(() -> format(engine, text)).thenAcceptAsync(output -> {
			if (run == latestRun && !stock.isDisposed()) {
				display(text, output, current.tabWidth());
			}
		}, display);
	}

	private void display(String text, String output, int tabWidth) {
		CodeLines earlier = formatted;
		// While the user types, the preview must not jump.
		boolean settingsChanged = text.equals(shownSource);
		shownSource = text;
		written = new CodeLines(text, tabWidth);
		formatted = new CodeLines(output, tabWidth);
		result.getDocument().set(output);
		highlight(source, written.missingFrom(formatted));
		highlight(result, formatted.missingFrom(written));
		if (settingsChanged) {
			reveal(formatted.missingFrom(earlier).map(line -> written.counterpart(formatted, line)).boxed().toList());
		}
		alignResult();
	}

	/** Scrolls to the first of these lines of the source, unless one of them is in the upper half already. */
	private void reveal(List<Integer> lines) {
		int top = source.getTopIndex();
		int middle = (top + source.getBottomIndex()) / 2;
		if (!lines.isEmpty() && lines.stream().noneMatch(line -> line >= top && line <= middle)) {
			source.setTopIndex(Math.max(0, lines.get(0) - LINES_ABOVE_CHANGE));
		}
	}

	private void alignResult() {
		result.setTopIndex(formatted.counterpart(written, source.getTopIndex()));
	}

	private static void highlight(SourceViewer viewer, IntStream lines) {
		StyledText text = viewer.getTextWidget();
		Color colour = new Color(tinted(text.getBackground().getRGB()));
		text.setLineBackground(0, text.getLineCount(), null);
		lines.forEach(line -> text.setLineBackground(line, 1, colour));
	}

	private static RGB tinted(RGB background) {
		IntBinaryOperator mix = (under, over) -> under + (over - under) * PERCENT_OF_HIGHLIGHT / 100;
		return new RGB(mix.applyAsInt(background.red, HIGHLIGHT.red), mix.applyAsInt(background.green, HIGHLIGHT.green),
				mix.applyAsInt(background.blue, HIGHLIGHT.blue));
	}

	/** Indented as the profile does it, so that only the interesting lines differ. */
	private static String sample(Profile profile) {
		try (InputStream in = Objects.requireNonNull(Preview.class.getResourceAsStream("sample.txt"))) {
			CodeFormatter indenter = profile.newIndenter();
			return Pattern.compile("(?m)^\t+").matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
					.replaceAll(tabs -> indenter.createIndentationString(tabs.group().length()));
		} catch (IOException e) {
			throw new UncheckedIOException(e);
		}
	}

	private static String format(Stet engine, String text) {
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
