package dev.stet.files.disk;

import java.io.File;
import java.util.List;
import java.util.stream.Collectors;

/** Writes commands that are ready to be pasted into the user's shell. */
public record Shell(boolean windows) {
	public static final Shell OF_USER = new Shell(File.separatorChar == '\\');

	public String command(List<String> words) {
		return words.stream().map(this::quoted).collect(Collectors.joining(" "));
	}

	/**
	 * PowerShell splits a bare option at its first dot, and neither it nor cmd has the single quotes of other shells.
	 */
	private String quoted(String word) {
		if (windows) {
			return word.matches("--[\\w-]+|[\\w./\\\\+][\\w.:/\\\\@+-]*") ? word
					: '"' + word.replace("\"", "\"\"") + '"';
		}
		return word.matches("[\\w.,:/=@+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
	}
}
