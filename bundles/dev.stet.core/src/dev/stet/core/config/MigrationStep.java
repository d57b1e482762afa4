package dev.stet.core.config;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.core.JavaCore;

/**
 * One line of {@code migrations.txt}.
 *
 * @param source  {@code option}, {@code option=value}, or empty for a step that always applies
 * @param targets each {@code option} or {@code option=value}
 */
record MigrationStep(String source, List<String> targets) {
	private static final String HEADING = "version ";

	/** The steps that a profile of this version has not taken yet. */
	static List<MigrationStep> after(int version) {
		List<MigrationStep> steps = new ArrayList<>();
		int reached = 0;
		for (String line : table().replaceAll("\\R +", " ").lines().toList()) {
			int arrow = line.indexOf('>');
			if (line.startsWith(HEADING)) {
				reached = Integer.parseInt(line.substring(HEADING.length()));
			} else if (reached > version && arrow >= 0) {
				steps.add(new MigrationStep(line.substring(0, arrow).strip(),
						List.of(line.substring(arrow + 1).strip().split(" "))));
			}
		}
		return steps;
	}

	private static String table() {
		try (InputStream in = MigrationStep.class.getResourceAsStream("migrations.txt")) {
			return new String(in.readAllBytes(), StandardCharsets.UTF_8);
		} catch (IOException e) {
			throw new UncheckedIOException(e);
		}
	}

	void applyTo(Map<String, String> options) {
		String old = options.getOrDefault(key(source), "");
		if (source.isEmpty() || options.containsKey(key(source)) && old.equals(value(source, old))) {
			targets.forEach(target -> options.put(key(target), value(target, old)));
		}
	}

	private static String key(String setting) {
		return ProfileFile.FORMATTER_KEYS + setting.split("=", 2)[0];
	}

	private static String value(String setting, String fallback) {
		int equals = setting.indexOf('=');
		return equals < 0 ? fallback : setting.substring(equals + 1).replace("omit", JavaCore.DO_NOT_INSERT);
	}
}
