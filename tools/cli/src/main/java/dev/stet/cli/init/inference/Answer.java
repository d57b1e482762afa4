package dev.stet.cli.init.inference;

import java.util.Map;
import java.util.TreeMap;

import dev.stet.core.config.ProfileFile;
import dev.stet.core.settings.Profile;

/** The options that make one style, and its plain words. */
record Answer(String words, Map<String, String> options) {
	/** @param settings each option without JDT's prefix, followed by its value */
	static Answer of(String words, Object... settings) {
		Map<String, String> options = new TreeMap<>();
		for (int i = 0; i < settings.length; i += 2) {
			options.put(ProfileFile.FORMATTER_KEYS + settings[i], String.valueOf(settings[i + 1]));
		}
		return new Answer(words, options);
	}

	boolean isBuiltIn() {
		return Profile.builtInOptions().entrySet().containsAll(options.entrySet());
	}
}
