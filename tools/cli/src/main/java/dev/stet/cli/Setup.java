package dev.stet.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

import org.eclipse.jdt.core.JavaCore;

import dev.stet.cli.init.builds.BuildLevel;
import dev.stet.cli.init.builds.OldStep;
import dev.stet.cli.init.inference.Folder;
import dev.stet.cli.init.inference.Sample;
import dev.stet.cli.init.inference.Workers;
import dev.stet.cli.init.writing.SettingsFolder;
import dev.stet.core.config.SharedFile;
import dev.stet.core.disk.Globs;
import dev.stet.core.disk.Names;
import dev.stet.core.settings.RowSpacing;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.files.Configuration;
import dev.stet.files.git.Ignored;
import dev.stet.files.git.WorkTree;

/** Writes the settings that the editors and the builds of a team all read. */
final class Setup {

	/** A profile that would change more of the lines is probably not the one that the team uses. */
	private static final double BAD_FIT = 0.1;
	/** The share of further lines that formatting the spaces inside kept rows may change. */
	private static final double HARDLY_A_LINE = 0.001;
	private static final Map<String, String> SPACING = Map.of(SettingsFormat.ROW_SPACING,
			SettingsFormat.word(RowSpacing.FORMAT));

	private final Init arguments;
	private final Terminal terminal;
	private final Path path;
	private final SettingsFolder settings;
	private final Configuration configuration;
	private final Optional<OldStep> oldStep;
	/** A team that uses Stet already must not get new changes. */
	private final boolean isNew;
	private final List<String> excludesOfBuild;

	Setup(Init arguments, Path path, Terminal terminal) {
		this.arguments = arguments;
		this.path = path;
		this.terminal = terminal;
		configuration = arguments.configuration(Map.of(), terminal::warn);
		settings = new SettingsFolder(path, configuration.at(path));
		oldStep = OldStep.of(path);
		isNew = configuration.at(path).shared().isEmpty() && !settings.hasStet();
		excludesOfBuild = oldStep.filter(step -> isNew).map(OldStep::excludes).orElse(List.of());
	}

	int execute() {
		Globs excludes = new Globs(arguments.excludes);
		Globs ofBuild = new Globs(excludesOfBuild);
		Optional<SharedFile> shared = configuration.at(path).shared();
		// The sample is only parsed, and must not depend on a profile that is about to be replaced.
		Folder folder = new Folder(path,
				file -> excludes.matchesFrom(Path.of(""), file) || configuration.excludes(file)
						|| ofBuild.matches(path.relativize(file)),
				new Ignored(configuration, arguments.skipIgnored), configuration.withoutProfile(), terminal::warn);
		String chosen = settings.resolver().choices().level();
		Optional<String> stated = chosen != null ? Optional.of(chosen)
				: shared.flatMap(SharedFile::level).or(settings::sourceLevel)
						.or(() -> BuildLevel.of(path, terminal::warn));
		String level = stated.orElseGet(() -> configuration.at(path).level().value());
		try (Workers workers = new Workers(arguments.jobs)) {
			TeamProfile profile = new ProfileChooser(path, arguments, configuration.at(path), oldStep, terminal)
					.choose(folder, level, workers);
			terminal.say("Source level: " + level + (stated.isPresent() ? ""
					: ". The build does not state one, so none is written. You can give it with --source."));
			Map<String, String> options = new HashMap<>(profile.options());
			options.put(JavaCore.COMPILER_SOURCE, level);
			Map<String, String> own = new TreeMap<>(
					oldStep.filter(step -> isNew).map(OldStep::settings).orElse(Map.of()));
			tellImported(own);
			if (!folder.measured().files().isEmpty()) {
				double share = folder.measured().shareChangedBy(options, workers);
				tellFit(folder.measured(), share, profile);
				if (isNew && folder.measured().shareChangedBy(options, SettingsFormat.read(SPACING), workers)
						- share <= HARDLY_A_LINE) {
					terminal.say("The spaces inside kept rows already match the profile, so "
							+ SettingsFormat.ROW_SPACING + "=format will keep them that way.");
					own.putAll(SPACING);
				}
			}
			boolean sparesGenerated = folder.generated().shareChangedBy(options, workers) > 0;
			if (sparesGenerated) {
				terminal.say("This does not count the generated files. They have another style, and are not changed "
						+ "because of " + SettingsFormat.GENERATED + "=true.");
				own.put(SettingsFormat.GENERATED, "true");
			}
			terminal.say("If white space causes a merge conflict, run \"stet resolve\". To let git do that by itself, "
					+ "see \"stet merge-driver --help\".");
			write(profile, stated, own);
		}
		oldStep.ifPresent(step -> {
			terminal.say(
					"The build still runs " + step.title() + ". It must go, because it would flatten the layouts.");
			step.replacement(Version.ofStet()).lines().forEach(terminal::say);
		});
		return Main.OK;
	}

	private void tellImported(Map<String, String> tags) {
		if (!excludesOfBuild.isEmpty()) {
			terminal.say("Excluded, as in the build: " + Names.printable(String.join(", ", excludesOfBuild)));
		}
		if (!tags.isEmpty()) {
			terminal.say("Tags, as in the build: " + Names.printable(String.join(", ", tags.values())));
		}
	}

	private void tellFit(Sample sample, double share, TeamProfile profile) {
		terminal.say(String.format(Locale.ROOT, "In a sample of %s, format would still change %.1f%% of the lines.",
				files(sample), 100 * share));
		if (share > BAD_FIT && profile.file().isPresent()) {
			terminal.say("This profile does not fit the code well, and may be out of date. "
					+ "To create one from the code instead, run init again with --infer.");
		}
	}

	private void write(TeamProfile profile, Optional<String> level, Map<String, String> own) {
		boolean stored = profile.file().filter(file -> file.file().equals(settings.coreFile())).isPresent()
				|| settings.holds(profile.options());
		Map<Path, String> texts = settings.texts(stored ? Map.of() : profile.options(), profile.title(), level);
		Map<Path, String> forStet = settings.textsForStet(own);
		texts.putAll(forStet);
		Map<Path, byte[]> files = new LinkedHashMap<>();
		Sharing sharing = new Sharing(path, configuration.at(path));
		Optional<String> refusal = new WorkTree(path).refusal();
		refusal.ifPresent(cause -> terminal.warn(cause + "; so it is not known whether git ignores .settings"));
		boolean shares = sharing.isNeeded(profile,
				arguments.shared || refusal.isPresent() || !excludesOfBuild.isEmpty());
		if (shares) {
			files.putAll(sharing.files(profile, level, forStet.isEmpty() ? Map.of() : own, excludesOfBuild));
			files.entrySet().removeIf(file -> Folder.peek(file.getKey())
					.equals(new String(file.getValue(), StandardCharsets.ISO_8859_1)));
		}
		texts.forEach((file, text) -> files.put(file, text.getBytes(StandardCharsets.ISO_8859_1)));
		if (!arguments.dryRun) {
			files.forEach(SettingsFolder::write);
		}
		List<Path> needed = new ArrayList<>(files.keySet());
		if (shares && !files.isEmpty() && !arguments.dryRun) {
			sharing.inRepository(profile).filter(file -> !new WorkTree(path).tracks(file)).ifPresent(needed::add);
		}
		tellFiles(needed);
	}

	private void tellFiles(List<Path> files) {
		WorkTree tree = new WorkTree(path);
		List<Path> ignored = files.stream().filter(tree::ignores).toList();
		List<Path> local = ignored.stream().filter(file -> file.startsWith(settings.coreFile().getParent())).toList();
		if (files.isEmpty()) {
			terminal.say("The settings are complete, so nothing was written.");
		} else if (arguments.dryRun) {
			list("Without --dry-run, this writes:", files);
		} else {
			list("These files are only for your own clone, because git ignores them:", local);
			list("Commit these files, so that all editors and builds use the same settings:",
					files.stream().filter(file -> !local.contains(file)).toList());
			ignored.stream().filter(file -> !local.contains(file)).forEach(file -> terminal
					.warn("git ignores " + Names.forMessage(file.normalize()) + "; add it with git add --force"));
		}
	}

	private void list(String heading, List<Path> files) {
		if (!files.isEmpty()) {
			terminal.say(heading);
			files.forEach(file -> terminal.say("  " + Names.forMessage(file.normalize())));
		}
	}

	static String files(Sample sample) {
		return Report.files(sample.files().size());
	}
}
