package dev.stet.maven;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The command that formats as a check has judged, ready to be pasted into the user's shell. */
record MendingCommand(boolean windows) {

	/** A build's log is often public. */
	private static final Pattern SECRET = Pattern.compile("(?i)passw|passphrase|secret|token|credential|key$");

	String of(String goal, Map<String, String> properties, List<String> profiles) {
		Stream<String> defined = new TreeMap<>(properties).entrySet().stream()
				.filter(property -> !SECRET.matcher(property.getKey()).find())
				.map(property -> "-D" + property.getKey() + "=" + property.getValue());
		return Stream.of(Stream.of("mvn", goal), defined, profiles.stream().map(profile -> "-P" + profile))
				.flatMap(words -> words).map(this::quoted).collect(Collectors.joining(" "));
	}

	/**
	 * PowerShell splits a bare option at its first dot, and neither it nor cmd has the single quotes of other shells.
	 */
	private String quoted(String word) {
		if (windows) {
			return word.startsWith("-") ? '"' + word.replace("\"", "\"\"") + '"' : word;
		}
		return word.matches("[\\w.,:/=@+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
	}
}
