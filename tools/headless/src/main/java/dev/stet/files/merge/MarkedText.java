package dev.stet.files.merge;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import dev.stet.core.text.ConflictStyle;
import dev.stet.core.text.Versions;

/**
 * A text with git's conflict markers.
 *
 * @param ours      the text if each conflict is decided for our side
 * @param theirs    the same for their side
 * @param conflicts how many there are
 * @param lines     how many lines the two sides have inside the markers
 */
record MarkedText(String ours, String theirs, Versions<String> labels, int conflicts, int lines) {
	static MarkedText of(String text, ConflictStyle style) {
		Pattern marker = Pattern.compile("(?s)([<|=>])\\1{" + (style.size() - 1) + "}(?: (.*))?");
		StringBuilder ours = new StringBuilder();
		StringBuilder theirs = new StringBuilder();
		Map<String, String> labels = new HashMap<>();
		String section = ">";
		int conflicts = 0;
		int lines = 0;
		for (String line : text.lines().toList()) {
			Matcher found = marker.matcher(line);
			if (found.matches() && (!section.equals(">") || found.group(1).equals("<"))) {
				section = found.group(1);
				labels.putIfAbsent(section, found.group(2) == null ? "" : found.group(2));
				conflicts += section.equals("<") ? 1 : 0;
				continue;
			}
			lines += section.equals("<") || section.equals("=") ? 1 : 0;
			boolean isCommon = section.equals(">");
			if (isCommon || section.equals("<")) {
				ours.append(line).append('\n');
			}
			if (isCommon || section.equals("=")) {
				theirs.append(line).append('\n');
			}
		}
		return new MarkedText(ours.toString(), theirs.toString(),
				new Versions<>(labels.getOrDefault("|", style.labels().base()),
						labels.getOrDefault("<", style.labels().ours()),
						labels.getOrDefault(">", style.labels().theirs())),
				conflicts, lines);
	}

	/** Tools differ in how they group conflicts and label them, but not in this. */
	boolean hasSameSidesAs(MarkedText other) {
		return ours.equals(other.ours) && theirs.equals(other.theirs);
	}
}
