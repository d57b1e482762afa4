package dev.stet.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.jdt.core.JavaCore;

import dev.stet.core.settings.SettingsFormat;
import dev.stet.core.source.Profile;
import dev.stet.files.disk.FileError;
import dev.stet.files.disk.Globs;
import dev.stet.files.disk.Names;
import dev.stet.files.disk.SourceTree;
import dev.stet.files.profiles.Choices;
import dev.stet.files.profiles.Configuration;
import dev.stet.files.profiles.ProfileFile;
import dev.stet.files.setup.BuildLevel;
import dev.stet.files.setup.Folder;
import dev.stet.files.setup.Inference;
import dev.stet.files.setup.Sample;
import dev.stet.files.setup.SettingsFolder;

/** Writes the settings that the editors and the builds of a team all read. */
final class Init {

	private static final int MOST_CHOICES_SHOWN = 8;
	private static final int PROGRESS_STEP = 20;

	/**
	 * A profile and what to call it.
	 *
	 * @param stays whether it is the one that the folder has already
	 */
	private record Chosen(Map<String, String> options, String name, boolean stays) {
	}

	private final Arguments arguments;
	private final Terminal terminal;
	private final Path path;
	private final SettingsFolder settings;
	private final Choices choices;
	private final Configuration configuration;
	private int progress;

	Init(Arguments arguments, Terminal terminal) {
		this.arguments = arguments;
		this.terminal = terminal;
		path = Arguments.path(arguments.paths.get(0));
		if (arguments.paths.size() > 1 || !Files.isDirectory(path)) {
			throw new IllegalArgumentException("init needs exactly one folder, and "
					+ Names.printable(String.join(" ", arguments.paths)) + " is none");
		} else if (arguments.since != null || arguments.checkOnly || arguments.keep != null
				|| !arguments.lines.isEmpty() || !arguments.settings.isEmpty()) {
			throw new IllegalArgumentException("--since, --check, --lines, --keep and --set do not apply to init");
		}
		settings = new SettingsFolder(path);
		choices = arguments.choices();
		configuration = new Configuration(choices, terminal::warn);
	}

	int execute() {
		Folder folder = new Folder(path, new Globs(arguments.excludes)::matches, configuration);
		String chosen = choices.level();
		Optional<String> stated = chosen != null ? Optional.of(chosen)
				: settings.sourceLevel().or(() -> BuildLevel.of(path, terminal::warn));
		String level = stated.orElseGet(() -> configuration.level(path.toAbsolutePath().normalize()).value());
		Chosen profile = choose(folder, level);
		Map<String, String> options = new HashMap<>(profile.options());
		options.put(JavaCore.COMPILER_SOURCE, level);
		say("Source level: " + level + (stated.isPresent() ? ""
				: ". The build does not state one, so none is written. You can give it with --source."));
		if (!folder.measured().files().isEmpty()) {
			say(String.format(Locale.ROOT, "In a sample of %s, format would still change %.1f%% of the lines.",
					files(folder.measured()), 100 * folder.measured().shareChangedBy(options)));
		}
		Map<Path, String> texts = settings.texts(profile.stays() ? Map.of() : options, profile.name(), stated);
		if (folder.generated().shareChangedBy(options) > 0) {
			say("That is without the generated files, which have another style and stay as they are with "
					+ SettingsFormat.GENERATED + "=true.");
			texts.putAll(settings.textsForGenerated());
		}
		if (!arguments.dryRun) {
			texts.forEach(SettingsFolder::write);
		}
		say(texts.isEmpty() ? "The settings are complete, so nothing was written."
				: arguments.dryRun ? "Without --dry-run, this writes:"
						: "Commit these, and Eclipse, other editors and builds format alike:");
		texts.keySet().forEach(file -> say("  " + Names.forMessage(file.normalize())));
		return Main.OK;
	}

	private Chosen choose(Folder folder, String level) {
		ProfileFile given = choices.profile();
		if (settings.hasProfile() && !arguments.force) {
			ProfileFile there = ProfileFile.read(settings.coreFile(), null);
			if (given != null && !Profile.formatterOptions(given.jdtOptions())
					.equals(Profile.formatterOptions(there.jdtOptions()))) {
				throw new FileError(settings.coreFile(), "holds another profile; --force replaces it");
			}
			say("Profile: the one in " + Names.forMessage(settings.coreFile().normalize())
					+ " stays; --force replaces it.");
			return new Chosen(there.jdtOptions(), "", true);
		}
		Optional<ProfileFile> found = given != null ? Optional.of(given)
				: configuration.storedProfile(path).filter(above -> !settings.hasProfile())
						.or(() -> pick(folder.exportedProfiles())
								.map(file -> ProfileFile.read(file, arguments.profileName)));
		if (found.isPresent()) {
			found.get().tryOut();
			say("Profile: " + Names.forMessage(found.get().file().normalize()));
			return new Chosen(found.get().jdtOptions(),
					SourceTree.name(found.get().file()).replaceFirst("\\.\\w+$", ""), false);
		}
		return infer(folder.tried(), level);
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

	private Chosen infer(Sample sample, String level) {
		if (sample.files().isEmpty()) {
			throw new FileError(path,
					"holds no exported profile, and no Java source to work one out from; name one with --profile");
		}
		terminal.err().print("Working the profile out from " + files(sample) + ":");
		Inference inference = Inference.from(sample, level, percent -> {
			if (percent / PROGRESS_STEP > progress) {
				progress = percent / PROGRESS_STEP;
				terminal.err().print(" " + progress * PROGRESS_STEP + "%");
			}
		});
		terminal.err().println();
		List<String> made = inference.choices();
		say(made.isEmpty() ? "Profile: Eclipse's built-in one fits the code."
				: "Profile: Eclipse's built-in one, but with");
		made.stream().limit(MOST_CHOICES_SHOWN).forEach(choice -> say("  " + choice));
		if (made.size() > MOST_CHOICES_SHOWN) {
			say("  and " + (made.size() - MOST_CHOICES_SHOWN) + " more that matter less");
		}
		return new Chosen(inference.options(), "Team", false);
	}

	private static String files(Sample sample) {
		return sample.files().size() + (sample.files().size() == 1 ? " file" : " files");
	}

	private void say(String line) {
		terminal.out().println(line);
	}
}
