package dev.stet.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.Change;
import com.github.difflib.patch.DeltaType;
import com.github.difflib.patch.Patch;

import dev.stet.core.text.Sequences;
import dev.stet.files.git.PatchPath;

/** A patch for {@code git apply}. Like git it compares bytes, so encodings and line ends come through. */
final class UnifiedDiff {
	private static final int CONTEXT_LINES = 3;
	private static final int HEADER_LINES = 2;

	private UnifiedDiff() {
	}

	static byte[] of(Path file, byte[] before, byte[] after, boolean colour) {
		List<String> old = lines(before);
		PatchPath path = PatchPath.of(file);
		String name = path.name();
		List<String> lines = UnifiedDiffUtils.generateUnifiedDiff(header("a/" + name), header("b/" + name), old,
				changes(old, lines(after)), CONTEXT_LINES);
		// Only after this line does git take the names from the top, in whichever folder it runs.
		StringBuilder patch = new StringBuilder(
				path.fromTop()
						? "diff --git " + header("a/" + name).replace("\t", "") + " "
								+ header("b/" + name).replace("\t", "") + "\n"
						: "");
		for (int i = 0; i < lines.size(); i++) {
			String line = lines.get(i);
			boolean ended = line.endsWith("\n");
			String style = !colour ? "" : i < HEADER_LINES ? "1" : switch (line.charAt(0)) {
			case '-' -> "31";
			case '+' -> "32";
			case '@' -> "36";
			default -> "";
			};
			String text = ended ? line.substring(0, line.length() - 1) : line;
			patch.append(style.isEmpty() ? text : "\u001b[" + style + "m" + text + "\u001b[m").append('\n');
			if (!ended && i >= HEADER_LINES && line.charAt(0) != '@') {
				patch.append("\\ No newline at end of file\n");
			}
		}
		return patch.toString().getBytes(StandardCharsets.ISO_8859_1);
	}

	/** A general diff takes quadratic time where most lines have changed. */
	private static Patch<String> changes(List<String> old, List<String> now) {
		List<int[]> equal = new ArrayList<>();
		Sequences.match(old, now, (left, right) -> equal.add(new int[] { left, right }));
		equal.add(new int[] { old.size(), now.size() });
		List<Change> changes = new ArrayList<>();
		int left = 0;
		int right = 0;
		for (int[] pair : equal) {
			if (pair[0] > left || pair[1] > right) {
				changes.add(new Change(DeltaType.CHANGE, left, pair[0], right, pair[1]));
			}
			left = pair[0] + 1;
			right = pair[1] + 1;
		}
		return Patch.generate(old, now, changes);
	}

	/** One character a byte, each line with its end. */
	private static List<String> lines(byte[] bytes) {
		return bytes.length == 0 ? List.of() : List.of(new String(bytes, StandardCharsets.ISO_8859_1).split("(?<=\n)"));
	}

	/** Quoted as git does it. */
	private static String header(String name) {
		String bytes = new String(name.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
		StringBuilder escaped = new StringBuilder();
		bytes.chars().forEach(c -> escaped.append(c < ' ' || c == '"' || c == '\\' ? "\\%03o".formatted(c) : (char) c));
		return escaped.length() > bytes.length() ? "\"" + escaped + "\"" : bytes + (name.contains(" ") ? "\t" : "");
	}
}
