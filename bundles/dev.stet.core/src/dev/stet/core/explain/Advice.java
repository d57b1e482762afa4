package dev.stet.core.explain;

import java.util.Optional;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFormat;

/** What an author can do about a piece of evidence against a layout. */
final class Advice {
	private Advice() {
	}

	static Optional<String> on(Evidence evidence) {
		String advice = switch (evidence) {
		case FORCED_BREAK, USUAL_DEPTH, SINGLE_BREAK ->
			"put the later rows exactly below the first item or dot, or write three or more rows of one item each";
		case UNEVEN_ROWS, FILLED -> "put one item, or one group of the same kind, on each line";
		case SINGLE_ROW -> "put the closing bracket on a line of its own too, or write one item on each line";
		case NO_SEAM -> "break the text after a \\n, or write three or more rows of one operand each";
		case SLIP, RAGGED -> "indent the rows evenly, and remove stray breaks and spaces";
		case OVERLONG, TOO_LONG -> "make the lines shorter than the line width";
		case CRAMMED -> "add the missing space";
		case TOO_FEW_ROWS, ROWS_OUT_OF_LINE, NEEDLESS_PADDING -> "line up the rows above and below it too";
		case NO_SIBLING -> "write the code directly above or below it in the same way";
		case TOO_MANY_STATEMENTS -> "raise the setting " + SettingsFormat.ONE_LINER_LENGTH;
		case SHARED_LINE -> "move the other code to another line";
		case SINGLE_ITEM -> "add a second item";
		case LONE_CODE_LINE -> "put it into a <pre> block";
		default -> "";
		};
		return advice.isEmpty() ? Optional.empty() : Optional.of(advice);
	}

	/** What always works. */
	static String marker(Settings settings, boolean inComment) {
		if (!inComment && settings.isOn(RuleId.NEXT_MARKER)) {
			return "put // " + settings.nextMarkers().get(0) + " on the line above it";
		}
		return (settings.isOn(RuleId.MARKERS) ? "" : "switch the rule " + RuleId.MARKERS.id() + " on, and ")
				+ "put it between " + settings.offTag() + " and " + settings.onTag();
	}
}
