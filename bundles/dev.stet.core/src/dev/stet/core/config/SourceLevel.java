package dev.stet.core.config;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Java source level as people write it, such as 8, 1.8 or 17. */
public final class SourceLevel {
	private static final Pattern LEVEL = Pattern.compile("(?:1\\.)?([1-9]\\d?)");
	private static final int LAST_WITH_PREFIX = 8;

	private SourceLevel() {
	}

	/** As JDT spells it. Empty for anything else, such as a property that a build did not resolve. */
	public static Optional<String> spelt(String level) {
		Matcher number = LEVEL.matcher(level.strip());
		return number.matches()
				? Optional.of((Integer.parseInt(number.group(1)) <= LAST_WITH_PREFIX ? "1." : "") + number.group(1))
				: Optional.empty();
	}

	/** @throws IllegalArgumentException if it is no level */
	public static String require(String level) {
		return spelt(level).orElseThrow(
				() -> new IllegalArgumentException("'" + level + "' is not a source level such as 8 or 17"));
	}
}
