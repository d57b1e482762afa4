package dev.stet.maven;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.stet.files.disk.Shell;

/** The command that formats as a check has judged, ready to be pasted into the user's shell. */
record MendingCommand(boolean windows) {

	/** A build's log is often public. */
	private static final Pattern SECRET = Pattern.compile("(?i)passw|passphrase|secret|token|credential|key$");

	String of(String goal, Map<String, String> properties, List<String> profiles) {
		Stream<String> defined = new TreeMap<>(properties).entrySet().stream()
				.filter(property -> !SECRET.matcher(property.getKey()).find())
				.map(property -> "-D" + property.getKey() + "=" + property.getValue());
		return new Shell(windows)
				.command(Stream.of(Stream.of("mvn", goal), defined, profiles.stream().map(profile -> "-P" + profile))
						.flatMap(words -> words).toList());
	}
}
