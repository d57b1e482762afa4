package dev.stet.cli;

import java.util.Map;
import java.util.Optional;

import dev.stet.core.config.ProfileFile;
import dev.stet.core.settings.Profile;

/**
 * The profile that {@code init} has chosen.
 *
 * @param file  the one that it was read from; empty if it was worked out
 * @param name  picks it in that file
 */
record TeamProfile(Map<String, String> options, Optional<ProfileFile> file, Optional<String> name) {
	String title() {
		return file.map(ProfileFile::title).orElse("Team");
	}

	boolean isSameAs(ProfileFile other) {
		return Profile.formatterOptions(options).equals(Profile.formatterOptions(other.jdtOptions()));
	}
}
