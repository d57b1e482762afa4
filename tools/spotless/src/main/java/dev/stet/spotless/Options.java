package dev.stet.spotless;

import java.io.File;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

import org.eclipse.jdt.annotation.Nullable;

/**
 * What a build has told its step. Gradle's configuration cache can read back neither a hidden record nor the JDK's
 * unmodifiable collections.
 */
final class Options implements Serializable {
	private static final long serialVersionUID = 1L;

	final Map<String, String> settings = new TreeMap<>();
	final List<File> jdt = new ArrayList<>();
	@Nullable File profile;
	@Nullable String profileName;
	@Nullable String level;
	@Nullable File root;

	Options copy() {
		Options copy = new Options();
		copy.settings.putAll(settings);
		copy.jdt.addAll(jdt);
		copy.profile = profile;
		copy.profileName = profileName;
		copy.level = level;
		copy.root = root;
		return copy;
	}

	/** The fingerprint of the settings stands for what the paths lead to. */
	Options withoutPaths() {
		Options copy = copy();
		copy.jdt.clear();
		copy.profile = null;
		copy.root = null;
		return copy;
	}

	List<Object> values() {
		return List.of(settings, jdt, Optional.ofNullable(profile), Optional.ofNullable(profileName),
				Optional.ofNullable(level), Optional.ofNullable(root));
	}
}
