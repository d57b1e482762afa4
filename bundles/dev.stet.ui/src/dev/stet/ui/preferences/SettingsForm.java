package dev.stet.ui.preferences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

import dev.stet.core.settings.ColumnKind;
import dev.stet.core.settings.ColumnMode;
import dev.stet.core.settings.RowSpacing;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.ui.common.Messages;

/**
 * The controls for the settings. They edit stored values, so a broken one stays, and is reported, until it is changed.
 */
final class SettingsForm {
	private static final int LARGEST_COUNT = 99;
	private static final int HINT_WIDTH = 500;

	private final Map<String, String> values = new LinkedHashMap<>();
	private final List<Runnable> loaders = new ArrayList<>();
	private final Map<String, String> decided;
	private final CTabFolder tabs;
	private final Consumer<Map<String, String>> listener;
	private boolean loading;

	/** @param decided the values that are set elsewhere. They are shown, and cannot be changed */
	SettingsForm(Composite parent, Map<String, String> decided, Consumer<Map<String, String>> listener) {
		this.decided = decided;
		this.listener = own -> {
			Map<String, String> inForce = new LinkedHashMap<>(own);
			inForce.putAll(decided);
			listener.accept(inForce);
		};
		tabs = new CTabFolder(parent, SWT.BORDER);
		GridDataFactory.fillDefaults().grab(true, false).applyTo(tabs);
		addRules(tab("tab.rules", 4));
		addMarkers(tab("tab.markers", 4));
		addColumns(tab("tab.columns", 4));
		addComments(tab("tab.comments", 2));
		tabs.setSelection(0);
	}

	Map<String, String> values() {
		return values;
	}

	void load(Map<String, String> stored) {
		values.clear();
		values.putAll(SettingsFormat.write(Settings.DEFAULTS));
		values.putAll(stored);
		loading = true;
		loaders.forEach(Runnable::run);
		loading = false;
		listener.accept(values);
	}

	void setEnabled(boolean enabled) {
		for (CTabItem tab : tabs.getItems()) {
			setEnabled(tab.getControl(), enabled);
		}
	}

	private void setEnabled(Control control, boolean enabled) {
		control.setEnabled(enabled && !(control.getData() instanceof String key && decided.containsKey(key)));
		if (control instanceof Composite group) {
			Arrays.stream(group.getChildren()).forEach(child -> setEnabled(child, enabled));
		}
	}

	private Composite tab(String title, int columns) {
		Composite content = new Composite(tabs, SWT.NONE);
		GridLayoutFactory.swtDefaults().numColumns(columns).spacing(10, 4).applyTo(content);
		CTabItem item = new CTabItem(tabs, SWT.NONE);
		item.setText(Messages.get(title));
		item.setControl(content);
		Label intro = new Label(content, SWT.WRAP);
		intro.setText(Messages.get(title + ".intro"));
		GridDataFactory.fillDefaults().span(columns, 1).grab(true, false).applyTo(intro);
		return content;
	}

	private static Composite row(Composite tab, int columns) {
		Composite row = new Composite(tab, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(columns).spacing(10, 4).applyTo(row);
		span(row, 4);
		return row;
	}

	private static void span(Control control, int columns) {
		GridDataFactory.swtDefaults().span(columns, 1).applyTo(control);
	}

	private void addRules(Composite tab) {
		Composite rules = row(tab, 4);
		Arrays.stream(RuleId.values()).filter(rule -> !rule.isMarked()).forEach(rule -> flag(rules, rule.key()));
		span(flag(tab, SettingsFormat.MOVES), 4);
		span(flag(tab, SettingsFormat.ROW_SPACING, SettingsFormat.word(RowSpacing.FORMAT),
				SettingsFormat.word(RowSpacing.KEEP)), 2);
		number(tab, SettingsFormat.ONE_LINER_LENGTH, 0);
	}

	private void addMarkers(Composite tab) {
		span(flag(tab, RuleId.MARKERS.key()), 2);
		span(flag(tab, SettingsFormat.SPOTLESS_TAGS), 2);
		text(tab, SettingsFormat.OFF_TAG);
		text(tab, SettingsFormat.ON_TAG);
		span(flag(tab, RuleId.NEXT_MARKER.key()), 2);
		text(tab, SettingsFormat.NEXT_MARKERS);
		span(flag(tab, SettingsFormat.GENERATED), 4);
	}

	private void addComments(Composite tab) {
		text(tab, SettingsFormat.DIRECTIVES);
		Label hint = new Label(tab, SWT.WRAP);
		hint.setText(Messages.get(SettingsFormat.DIRECTIVES + ".hint"));
		hint.setToolTipText(String.join("  ", Settings.DEFAULTS.directives()));
		GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(HINT_WIDTH, SWT.DEFAULT).applyTo(hint);
	}

	private void addColumns(Composite tab) {
		label(tab, SettingsFormat.COLUMN_MODE);
		List<String> modes = Arrays.stream(ColumnMode.values()).map(SettingsFormat::word).toList();
		Combo mode = new Combo(tab, SWT.READ_ONLY);
		describe(mode, SettingsFormat.COLUMN_MODE);
		modes.forEach(word -> mode.add(Messages.get(SettingsFormat.COLUMN_MODE + "." + word)));
		mode.addListener(SWT.Selection, event -> set(SettingsFormat.COLUMN_MODE, modes.get(mode.getSelectionIndex())));
		loaders.add(() -> mode.select(modes.indexOf(value(SettingsFormat.COLUMN_MODE))));
		number(tab, SettingsFormat.MIN_ROWS, 2);

		Composite kinds = row(tab, ColumnKind.values().length);
		Map<String, Button> boxes = new LinkedHashMap<>();
		for (ColumnKind kind : ColumnKind.values()) {
			String word = SettingsFormat.word(kind);
			Button box = checkBox(kinds, SettingsFormat.COLUMN_KINDS + "." + word);
			box.setData(SettingsFormat.COLUMN_KINDS);
			boxes.put(word, box);
			box.addListener(SWT.Selection,
					event -> set(SettingsFormat.COLUMN_KINDS,
							boxes.entrySet().stream().filter(one -> one.getValue().getSelection())
									.map(Map.Entry::getKey).collect(Collectors.joining(","))));
			loaders.add(() -> box
					.setSelection(List.of(value(SettingsFormat.COLUMN_KINDS).split("\\s*,\\s*")).contains(word)));
		}
		Composite ends = row(tab, 2);
		flag(ends, SettingsFormat.BLANK_LINE_ENDS);
		flag(ends, SettingsFormat.COMMENT_LINE_ENDS);
	}

	private Button flag(Composite parent, String key) {
		return flag(parent, key, "true", "false");
	}

	private Button flag(Composite parent, String key, String checked, String unchecked) {
		Button box = checkBox(parent, key);
		box.addListener(SWT.Selection, event -> set(key, box.getSelection() ? checked : unchecked));
		loaders.add(() -> box.setSelection(value(key).equals(checked)));
		return box;
	}

	private void text(Composite parent, String key) {
		label(parent, key);
		Text field = new Text(parent, SWT.BORDER);
		describe(field, key);
		GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(field);
		field.addListener(SWT.Modify, event -> set(key, field.getText().strip()));
		loaders.add(() -> field.setText(value(key)));
	}

	private void number(Composite parent, String key, int least) {
		label(parent, key);
		Spinner spinner = new Spinner(parent, SWT.BORDER);
		describe(spinner, key);
		spinner.setValues(least, least, LARGEST_COUNT, 0, 1, 1);
		spinner.addListener(SWT.Modify, event -> set(key, spinner.getText()));
		loaders.add(() -> spinner.setSelection(value(key).matches("\\d{1,2}") ? Integer.parseInt(value(key)) : least));
	}

	private static Button checkBox(Composite parent, String key) {
		Button box = new Button(parent, SWT.CHECK);
		box.setText(Messages.get(key));
		describe(box, key);
		return box;
	}

	private static void label(Composite parent, String key) {
		Label label = new Label(parent, SWT.NONE);
		label.setText(Messages.get(key));
		Tip.attach(label, key);
	}

	private static void describe(Control control, String key) {
		control.setData(key);
		Tip.attach(control, key);
	}

	private String value(String key) {
		return decided.getOrDefault(key, values.getOrDefault(key, "")).strip();
	}

	private void set(String key, String value) {
		if (!loading) {
			values.put(key, value);
			listener.accept(values);
		}
	}
}
