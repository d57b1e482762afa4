package dev.stet.cli;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.JavaCore;

import dev.stet.core.config.Choices;
import dev.stet.core.config.ProfileFile;
import dev.stet.core.disk.Disk;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.files.LineRange;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the user typed. */
@Command(name = "stet", mixinStandardHelpOptions = true, sortOptions = false, versionProvider = Arguments.Version.class,
		customSynopsis = "stet init|format|check|diff|explain|restore|untag|settings [OPTION]... PATH...",
		description = {
			"The Eclipse Java formatter, but it keeps the code that you laid out by hand.",
			"Settings come from the nearest stet.properties or .settings folder above each file.%n",
		},
		footer = {
			"%nExit code: 0; 1 when check or restore --check finds a file to change; 2 on any error.",
			"%nExamples:",
			"  stet init .",
				"  stet format src",
			"  stet check --exclude '**/generated/**' .",
			"  stet diff --profile team.xml --set columns.mode=repair src",
			"  stet format --since origin/main .",
			"  stet restore --check --since origin/main .",
			"  stet untag --diff src",
			"  stet explain --line 42 src/Tables.java",
			"  stet format --stdin-path src/Tables.java - < src/Tables.java",
		})
final class Arguments {
	/** The commands. */
	enum Action {
		FORMAT, CHECK, DIFF, EXPLAIN, RESTORE, UNTAG, SETTINGS, INIT
	}

	@Parameters(index = "0", paramLabel = "COMMAND", description = {
		"init     write a folder's settings, with the team's profile",
			"         or one that is created from the code",
			"format   rewrite the files",
		"check    list the files that format would change",
		"diff     show those changes as a patch",
		"explain  list the kept regions, with rule and reason",
		"restore  align the layouts that edits have broken, and bring",
		"         back those that another formatter has flattened",
		"untag    remove the tags that Stet does not need; without them,",
		"         other formatters will change that code",
		"settings show the settings of one file, and where they come from",
	})
	Action action = Action.CHECK;

	@Parameters(index = "1..*", arity = "1..*", paramLabel = "PATH", description = "Files and folders, or - for standard input.")
	List<String> paths = new ArrayList<>();

	@Option(names = "--profile", paramLabel = "FILE", description = "A formatter profile: exported .xml, .prefs or .epf.")
	@Nullable
	String profile;

	@Option(names = "--profile-name", paramLabel = "NAME", description = "The profile to use, if the XML file contains several.")
	@Nullable
	String profileName;

	@Option(names = "--keep", paramLabel = "all|none|ID,...", description = "The rules to apply: markers, next-marker, "
			+ "columns, one-liners, arrays, strings, chains, lists, doc-comments.")
	@Nullable
	String keep;

	@Option(names = "--set", paramLabel = "KEY=VALUE", description = "Override one Stet setting. Can be repeated.")
	Map<String, String> settings = new LinkedHashMap<>();

	@Option(names = "--lines", paramLabel = "A:B", description = "Format only these lines of one file. Can be repeated.")
	List<String> lines = new ArrayList<>();

	@Option(names = "--line", paramLabel = "N", description = "With explain: say why this line is kept or not.")
	@Nullable
	Integer line;

	@Option(names = "--since", paramLabel = "REF", description = "Only the lines that differ from this git revision. "
			+ "With restore: the revision that has the layouts.")
	@Nullable
	String since;

	@Option(names = { "--diff",
			"--dry-run" }, description = "With restore, untag or init: show the result, and write nothing.")
	boolean dryRun;

	@Option(names = "--check", description = "With restore: list the broken layouts, and write nothing.")
	boolean checkOnly;

	@Option(names = "--empty-comments", description = "With untag: also remove each empty // that only keeps a line break.")
	boolean emptyComments;

	@Option(names = "--force", description = "With init: replace the profile that the folder has.")
	boolean force;

	@Option(names = "--infer", description = "With init: create the profile from the code, even if the folder has one.")
	boolean infer;

	@Option(names = "--shared", description = "With init: write stet.properties, even if git does not ignore .settings.")
	boolean shared;

	@Option(names = "--source", paramLabel = "LEVEL", description = "The Java source level, such as 17.")
	@Nullable
	String source;

	@Option(names = "--exclude", paramLabel = "GLOB", description = "Skip matching files and folders. Can be repeated.")
	List<String> excludes = new ArrayList<>();

	@Option(names = "--encoding", paramLabel = "NAME", description = "The encoding of files without a byte-order mark.")
	@Nullable
	String encoding;

	@Option(names = "--stdin-path", paramLabel = "FILE", description = "The path of the file on standard input, used to find its settings.")
	String stdinPath = "stdin";

	@Option(names = "--jobs", paramLabel = "N", description = "The number of files to format in parallel. Default: one for each core.")
	int jobs = Runtime.getRuntime().availableProcessors();

	@Option(names = "--no-cache", description = "Do not use the cache of formatted files.")
	boolean noCache;

	@Option(names = "--stack-trace", description = "Print the stack trace of each error.")
	boolean stackTrace;

	/** Whether the command changes the files. */
	boolean writes() {
		boolean edits = action == Action.FORMAT || action == Action.UNTAG || action == Action.RESTORE;
		return edits && !dryRun && !checkOnly;
	}

	Choices choices() {
		Map<String, String> overrides = new LinkedHashMap<>();
		if (keep != null) {
			Set<RuleId> kept = SettingsFormat.readRules("--keep", keep);
			for (RuleId rule : RuleId.values()) {
				overrides.put(rule.key(), String.valueOf(kept.contains(rule)));
			}
		}
		overrides.putAll(settings);
		String file = profile;
		if (file == null && profileName != null && action != Action.INIT) {
			throw new IllegalArgumentException("--profile-name needs --profile");
		}
		return new Choices(file == null ? null : ProfileFile.read(path(file), profileName, Disk.NOW), overrides, source,
				null);
	}

	@Nullable
	Charset charset() {
		try {
			return encoding == null ? null : Charset.forName(encoding);
		} catch (IllegalArgumentException e) {
			throw new IllegalArgumentException("--encoding: unknown encoding '" + encoding + "'", e);
		}
	}

	List<LineRange> lineRanges() {
		return lines.stream().map(range -> {
			String[] ends = range.split(":");
			if (!range.matches("[1-9]\\d{0,8}:\\d{1,9}") || Integer.parseInt(ends[0]) > Integer.parseInt(ends[1])) {
				throw new IllegalArgumentException("--lines: '" + range + "' is not A:B with 1 <= A <= B");
			}
			return new LineRange(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]));
		}).toList();
	}

	static Path path(String name) {
		try {
			return Path.of(name);
		} catch (InvalidPathException e) {
			throw new IllegalArgumentException(name + ": Java cannot read this name in the current locale; "
					+ "set LC_ALL=C.UTF-8, or name a folder above it", e);
		}
	}

	/** Names JDT's version too, since the output depends on it. */
	static final class Version implements IVersionProvider {
		@Override
		public String[] getVersion() throws IOException {
			Properties versions = new Properties();
			try (InputStream in = Arguments.class.getResourceAsStream("version.properties")) {
				versions.load(in);
			}
			return new String[] { "Stet " + versions.get("stet") + " with JDT Core "
					+ jdtOnClassPath().orElse(versions.getProperty("jdt")) };
		}

		/** Empty if the JDT that runs is the one in Stet's own jar, which has lost its manifest. */
		private static Optional<String> jdtOnClassPath() throws IOException {
			String name = "JavaCore.class";
			String place = String.valueOf(JavaCore.class.getResource(name));
			String manifest = place.replace(JavaCore.PLUGIN_ID.replace('.', '/') + "/" + name, JarFile.MANIFEST_NAME);
			try (InputStream in = URI.create(manifest).toURL().openStream()) {
				return Optional.ofNullable(new Manifest(in).getMainAttributes().getValue("Bundle-Version"))
						.map(version -> version.replaceFirst("\\.v.*", ""));
			} catch (FileNotFoundException noManifest) {
				return Optional.empty();
			}
		}
	}
}
