package dev.stet.cli.lsp;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

import dev.stet.core.config.Choices;
import dev.stet.core.config.ProfileFile;
import dev.stet.core.config.Resolver;
import dev.stet.core.config.SettingsFiles;
import dev.stet.core.disk.Disk;
import dev.stet.core.disk.Globs;

/** Finds the settings of a file as the command line does, and sees when they change. */
public final class LiveSettings {
	private final Supplier<Choices> options;
	private final Globs excludes;
	private Choices choices;
	private Optional<ByteBuffer> chosenProfile;

	/** @param options reads the options of the command, and the profile that they name */
	public LiveSettings(Supplier<Choices> options, Globs excludes) {
		this.options = options;
		this.excludes = excludes;
		choices = options.get();
		chosenProfile = readChosenProfile();
	}

	/** Empty if the file is excluded. */
	Optional<Resolver> of(Path file, SettingsFiles files) {
		Optional<ByteBuffer> now = readChosenProfile();
		if (!now.equals(chosenProfile)) {
			choices = options.get();
			chosenProfile = now;
		}
		return Optional.of(new Resolver(List.of(file), choices, files))
				.filter(resolver -> resolver.excludedBy().isEmpty() && !excludes.matchesFrom(Path.of(""), file));
	}

	private Optional<ByteBuffer> readChosenProfile() {
		ProfileFile profile = choices.profile();
		return profile == null ? Optional.empty() : Disk.NOW.read(profile.file()).map(ByteBuffer::wrap);
	}
}
