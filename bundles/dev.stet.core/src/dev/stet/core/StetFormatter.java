package dev.stet.core;

import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.text.edits.TextEdit;

import dev.stet.core.settings.Profile;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;
import dev.stet.core.workspace.Host;
import dev.stet.core.workspace.SettingsStore;

/**
 * The stock JDT formatter, except that it leaves deliberate layouts alone. In Eclipse it uses the Stet settings of the
 * project or the workspace; in a plain JVM, the default settings.
 * <p>
 * A member with a syntax error stays as it is. Where Stet cannot format any of a text safely, the cause is logged and
 * {@code format} returns an empty edit in Eclipse, or {@code null} in a plain JVM. Several threads may format with one
 * instance at once.
 */
public final class StetFormatter extends CodeFormatter {
	/** The id at the extension point {@code org.eclipse.jdt.core.javaFormatter}. */
	public static final String ID = SettingsStore.FORMATTER_ID;

	private volatile @Nullable Profile profile;
	private volatile @Nullable CodeFormatter indenter;

	/** Formats with Eclipse's built-in profile until it is given options. */
	public StetFormatter() {
		// JDT makes one for every call and sets its options at once, so nothing is prepared here.
	}

	@Override
	@NonNullByDefault({})
	public void setOptions(@Nullable Map<String, String> options) {
		profile = options == null ? null : Profile.shared(options);
		indenter = null;
	}

	@Override
	@NonNullByDefault({})
	public @Nullable TextEdit format(int kind, String source, int offset, int length, int indentationLevel,
			@Nullable String lineSeparator) {
		return format(kind, source, new IRegion[] { new Region(offset, length) }, indentationLevel, lineSeparator);
	}

	@Override
	@NonNullByDefault({})
	public @Nullable TextEdit format(int kind, String source, IRegion @Nullable [] regions, int indentationLevel,
			@Nullable String lineSeparator) {
		Selection selection = new Selection(source, regions == null ? new IRegion[0] : regions);
		String separator = lineSeparator != null ? lineSeparator : System.lineSeparator();
		return Host.current().format(profile(), new Request(kind, source, selection, indentationLevel, separator));
	}

	@Override
	public String createIndentationString(int indentationLevel) {
		CodeFormatter stock = indenter;
		if (stock == null) {
			stock = profile().newIndenter();
			indenter = stock;
		}
		return stock.createIndentationString(indentationLevel);
	}

	private Profile profile() {
		Profile current = profile;
		return current != null ? current : new Profile(Profile.builtInOptions());
	}
}
