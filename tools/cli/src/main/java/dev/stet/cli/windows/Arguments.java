package dev.stet.cli.windows;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The arguments as they were typed. {@code java.exe} replaces each character that its code page lacks, mostly by a
 * question mark, and then expands wildcards, also in the values of options. Both could make Stet format other files.
 */
public final class Arguments {
	private Arguments() {
	}

	/**
	 * @param given   what {@code main} has got
	 * @param command the whole command of the process; none if it is not known
	 * @param summary Java's own record of the jar or class and the arguments, from before it expanded them
	 * @return empty if they may have been changed, and cannot be found
	 */
	public static Optional<List<String>> asTyped(List<String> given, List<String> command, String summary) {
		// Java's own options come first, and a file of arguments may hide some of Stet's.
		for (int program = 1; program < command.size(); program++) {
			if (couldBecome(String.join(" ", command.subList(program, command.size())), summary)) {
				return Optional.of(command.subList(program + 1, command.size()));
			}
		}
		String joined = String.join(" ", given);
		return Optional.of(given).filter(unused -> summary.endsWith(joined) && !joined.contains("?"));
	}

	/** Only characters outside ASCII are replaced. */
	private static boolean couldBecome(String typed, String summary) {
		return typed.length() == summary.length() && IntStream.range(0, typed.length()).allMatch(
				index -> typed.charAt(index) == summary.charAt(index) || typed.charAt(index) > Byte.MAX_VALUE);
	}
}
