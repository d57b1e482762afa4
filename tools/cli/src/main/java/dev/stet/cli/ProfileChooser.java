package dev.stet.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.cli.init.builds.OldStep;
import dev.stet.cli.init.inference.Folder;
import dev.stet.cli.init.inference.Inference;
import dev.stet.cli.init.inference.Workers;
import dev.stet.cli.init.writing.SettingsFolder;
import dev.stet.cli.init.writing.SharedFolder;
import dev.stet.core.config.ProfileFile;
import dev.stet.core.config.Resolver;
import dev.stet.core.config.SharedFile;
import dev.stet.core.disk.Disk;
import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Names;

/** Chooses the profile for {@code init}, and tells the user which it is. */
record ProfileChooser(Path path, Init arguments, Resolver resolver, Optional<OldStep> oldStep, Terminal terminal) {
	TeamProfile choose(Folder folder, String level, Workers workers) {
		if (arguments.infer) {
			return infer(folder, level, workers);
		}
		ProfileFile named = resolver.choices().profile();
		Optional<TeamProfile> given = named == null ? Optional.empty()
				: Optional.of(read(named, arguments.profileName));
		Optional<TeamProfile> own = own();
		if (own.isPresent() && !arguments.force) {
			ProfileFile there = own.get().file().orElseThrow();
			if (given.filter(profile -> !profile.isSameAs(there)).isPresent()) {
				throw new FileError(there.file(), "contains another profile; use --force to replace it");
			}
			terminal.say("Profile: the one in " + Names.forMessage(there.file().normalize())
					+ " is not changed. Use --force to replace it.");
			ofBuild(folder).filter(file -> !own.get().isSameAs(ProfileFile.read(file, arguments.profileName, Disk.NOW)))
					.ifPresent(
							file -> terminal.warn("the build formats with another profile: " + Names.forMessage(file)));
			return own.get();
		}
		Optional<TeamProfile> found = given.or(() -> own.isPresent() ? Optional.empty() : above())
				.or(() -> ofBuild(folder).or(() -> pick(folder.exportedProfiles()))
						.map(file -> ProfileFile.read(file, arguments.profileName, Disk.NOW))
						.map(file -> read(file, arguments.profileName)));
		found.flatMap(TeamProfile::file).ifPresent(file -> {
			file.tryOut();
			terminal.say("Profile: " + Names.forMessage(file.file().normalize()));
		});
		return found.orElseGet(() -> infer(folder, level, workers));
	}

	private static TeamProfile read(ProfileFile file, @Nullable String name) {
		return new TeamProfile(file.jdtOptions(), Optional.of(file),
				name == null ? Optional.empty() : Optional.of(name));
	}

	/** The one that the folder has, unless a {@code stet.properties} above it outranks that. */
	private Optional<TeamProfile> own() {
		SettingsFolder settings = new SettingsFolder(path, resolver);
		if (resolver.shared().flatMap(SharedFile::profilePath).isPresent()) {
			boolean replaced = arguments.force
					&& !Files.exists(resolver.shared().flatMap(SharedFile::profilePath).orElseThrow());
			return replaced || !Files.exists(new SharedFolder(path).file()) ? Optional.empty() : shared();
		}
		return settings.hasProfile() ? Optional.of(read(ProfileFile.read(settings.coreFile(), null, Disk.NOW), null))
				: Optional.empty();
	}

	private Optional<TeamProfile> shared() {
		return resolver.shared().flatMap(shared -> resolver.sharedProfile()
				.map(file -> read(file, shared.values().get(SharedFile.PROFILE_NAME))));
	}

	private Optional<TeamProfile> above() {
		return (Files.exists(new SharedFolder(path).file()) ? Optional.<TeamProfile>empty() : shared())
				.or(() -> resolver.storedProfile().map(file -> read(file, null)));
	}

	private Optional<Path> ofBuild(Folder folder) {
		Optional<Path> file = oldStep.flatMap(step -> step.profileFile(path, folder.exportedProfiles()));
		oldStep.flatMap(OldStep::profile).filter(name -> file.isEmpty()).ifPresent(name -> terminal.warn(
				"the build's profile " + Names.printable(name) + " was not found; you can name it with --profile"));
		return file;
	}

	private Optional<Path> pick(List<Path> profiles) {
		if (profiles.size() < 2) {
			return profiles.stream().findFirst();
		}
		terminal.err().println("There are several exported profiles:");
		IntStream.range(0, profiles.size()).forEach(
				i -> terminal.err().println("  " + (i + 1) + "  " + Names.forMessage(profiles.get(i).normalize())));
		String answer = terminal.ask("Which number? ");
		if (!answer.matches("[1-9]\\d{0,5}") || Integer.parseInt(answer) > profiles.size()) {
			throw new IllegalArgumentException("choose one of these profiles with --profile");
		}
		return Optional.of(profiles.get(Integer.parseInt(answer) - 1));
	}

	private TeamProfile infer(Folder folder, String level, Workers workers) {
		if (folder.tried().files().isEmpty()) {
			throw new FileError(path,
					"has no exported profile, and no Java files to create one from; name a profile with --profile");
		}
		terminal.err().print("Creating a profile from " + Setup.files(folder.tried()) + ":");
		Inference inference = Inference.from(folder, level, workers,
				percent -> terminal.err().print(" " + percent + "%"));
		terminal.err().println();
		terminal.say(inference.choices().isEmpty() ? "Profile: Eclipse's built-in one fits the code."
				: "Profile: Eclipse's built-in one, but with");
		inference.choices().forEach(choice -> terminal.say("  " + choice));
		return new TeamProfile(inference.options(), Optional.empty(), Optional.empty());
	}
}
