package dev.stet.cli.lsp;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

import dev.stet.core.config.Choices;
import dev.stet.core.config.ProfileFile;
import dev.stet.core.config.Resolver;
import dev.stet.core.config.SettingsFiles;
import dev.stet.core.disk.Disk;
import dev.stet.core.disk.Globs;

/** Finds the settings of a file as the command line does, and sees when they change. */
final class LiveSettings {
	private final Supplier<Choices> options;
	private final Globs excludes;
	private final SettingsFiles files;
	/** One request asks for the same files again and again. */
	private Disk disk = Disk.NOW;
	private Choices choices;
	private Optional<ByteBuffer> chosenProfile;

	LiveSettings(Supplier<Choices> options, Globs excludes, Consumer<String> warnings) {
		this.options = options;
		this.excludes = excludes;
		files = new SettingsFiles(file -> disk.read(file), warnings);
		choices = options.get();
		chosenProfile = readChosenProfile();
	}

	/** Empty if the file is excluded. */
	Optional<Resolver> of(Path file) {
		disk = Disk.once();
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
		return profile == null ? Optional.empty() : disk.read(profile.file()).map(ByteBuffer::wrap);
	}
}
