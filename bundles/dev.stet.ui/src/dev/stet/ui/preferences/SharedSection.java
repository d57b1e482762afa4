package dev.stet.ui.preferences;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.LayoutConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.workspace.Place;
import dev.stet.ui.common.Editors;
import dev.stet.ui.common.Messages;
import dev.stet.ui.projects.TeamRepository;
import dev.stet.ui.projects.TeamRepository.Decision;

/** Shows on a project's page what its {@code stet.properties} decides. */
final class SharedSection {
	private static final int TEXT_WIDTH = 500;

	private final TeamRepository repository;
	private final Button follow;
	private Map<String, String> decided = Map.of();

	/** @param leave closes the dialog, and says whether it has */
	SharedSection(Composite page, Place place, TeamRepository repository, BooleanSupplier leave) {
		this.repository = repository;
		Path path = place.sharedPath().orElseThrow();
		Link link = new Link(page, SWT.NONE);
		link.setText(Messages.get("page.shared"));
		link.setToolTipText(LegacyActionTools.escapeMnemonics(path.toString()));
		link.addListener(SWT.Selection, event -> {
			if (leave.getAsBoolean()) {
				event.display.asyncExec(() -> Editors.open(path));
			}
		});
		Label keys = new Label(page, SWT.WRAP);
		keys.setText(LegacyActionTools.escapeMnemonics(read(place)));
		GridDataFactory.fillDefaults().grab(true, false).indent(LayoutConstants.getIndent(), 0)
				.hint(TEXT_WIDTH, SWT.DEFAULT).applyTo(keys);
		follow = new Button(page, SWT.CHECK);
		follow.setText(Messages.get("page.follow"));
		follow.setToolTipText(Messages.tip("page.follow"));
		follow.setSelection(repository.decision() == Decision.ACCEPTED);
	}

	private String read(Place place) {
		try {
			decided = place.sharedSettings();
			Map<String, String> values = place.sharedValues();
			return values.isEmpty() ? Messages.get("page.shared.nothing")
					: values.entrySet().stream().map(Object::toString).collect(Collectors.joining(",  "));
		} catch (InvalidSetting e) {
			return String.valueOf(e.getMessage());
		}
	}

	/** The Stet settings that the page cannot change. */
	Map<String, String> decided() {
		return decided;
	}

	void save() throws BackingStoreException {
		if (follow.getSelection() != (repository.decision() == Decision.ACCEPTED)) {
			repository.decide(follow.getSelection() ? Decision.ACCEPTED : Decision.DECLINED);
		}
	}
}
