package dev.stet.maven;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.config.Choices;
import dev.stet.core.config.ProfileFile;
import dev.stet.core.disk.Disk;
import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Globs;
import dev.stet.core.disk.Names;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.files.Batch;
import dev.stet.files.Configuration;
import dev.stet.files.SourceFile;
import dev.stet.files.cache.CleanRecord;
import dev.stet.files.disk.SourceTree;
import dev.stet.files.git.Ignored;
import dev.stet.files.task.Formatted;
import dev.stet.files.task.Task;

/** What both goals share: the parameters, and the run over a module's sources. */
abstract class StetMojo extends AbstractMojo {
	@Parameter(defaultValue = "${project.compileSourceRoots}", readonly = true)
	private List<String> mainRoots = new ArrayList<>();

	@Parameter(defaultValue = "${project.testCompileSourceRoots}", readonly = true)
	private List<String> testRoots = new ArrayList<>();

	@Parameter(defaultValue = "${project.build.directory}", readonly = true)
	private File buildDirectory = new File("target");

	@Parameter(defaultValue = "${project}", readonly = true)
	private MavenProject project = new MavenProject();

	/** Configuration inside an execution reaches a goal on the command line only through its id. */
	@Parameter(defaultValue = "${mojoExecution.executionId}", readonly = true)
	private String execution = "";

	/** The Java source level. By default the Eclipse project's, and without that the compiler's. */
	@Parameter(property = "stet.source")
	private @Nullable String source;

	/** A git revision. Only the lines that differ from it are taken. */
	@Parameter(property = "stet.since")
	private @Nullable String since;

	/** A git revision. The layouts that the code had where the branch left it are restored first. */
	@Parameter(property = "stet.base")
	private @Nullable String base;

	/** Globs for the files to take, below a source folder. By default, all. */
	@Parameter(property = "stet.includes")
	private List<String> includes = new ArrayList<>();

	/** Globs for the files to leave out. */
	@Parameter(property = "stet.excludes")
	private List<String> excludes = new ArrayList<>();

	/** The encoding of the sources. If the build names none, the Eclipse project's. */
	@Parameter(property = "stet.encoding", defaultValue = "${project.build.sourceEncoding}")
	private @Nullable String encoding;

	/**
	 * A formatter profile to use in place of the project's: exported XML, .prefs or .epf, on disk or in a dependency of
	 * the plug-in.
	 */
	@Parameter(property = "stet.profile")
	private @Nullable String profile;

	/** Which profile, where the XML holds several. */
	@Parameter(property = "stet.profileName")
	private @Nullable String profileName;

	/** Stet settings that outrank the project's. */
	@Parameter
	private Map<String, String> settings = Map.of();

	/** Whether to format every file, also one that is known to be formatted. */
	@Parameter(property = "stet.noCache", defaultValue = "false")
	private boolean noCache;

	/** Whether to do nothing. */
	@Parameter(property = "stet.skip", defaultValue = "false")
	private boolean skip;

	/** Called in parallel for each file that formatting changes. */
	abstract void handle(Formatted formatted);

	abstract void conclude(List<Path> changed, int total) throws MojoFailureException;

	@Override
	public final void execute() throws MojoFailureException {
		if (skip) {
			getLog().info("Stet is skipped");
			return;
		}
		List<Path> changed = new ArrayList<>();
		Set<String> errors = new LinkedHashSet<>();
		CleanRecord record = noCache ? CleanRecord.none() : CleanRecord.ofUser();
		List<Path> files;
		try {
			Configuration configuration = configuration();
			Task task = Task.of(record, unlessBlank(since), unlessBlank(base), List.of(project.getBasedir().toPath()),
					false, file -> getLog().debug("Formatting " + Names.forMessage(file)));
			files = sources(new Ignored(configuration, false)).stream().filter(file -> !configuration.excludes(file))
					.filter(task::includes).toList();
			Batch.run(files, Runtime.getRuntime().availableProcessors(),
					file -> process(task.format(SourceFile.read(file, configuration))),
					result -> result.ifPresent(changed::add), error -> {
						errors.add(String.valueOf(error.getMessage()));
						getLog().debug(error);
					});
			record.save();
			configuration.adviceOn(changed).ifPresent(getLog()::warn);
		} catch (FileError | InvalidSetting | IllegalArgumentException e) {
			throw new MojoFailureException(e.getMessage(), e);
		}
		errors.forEach(getLog()::error);
		conclude(changed, files.size());
		if (!errors.isEmpty()) {
			throw new MojoFailureException("Stet could not format every file: " + errors.iterator().next());
		}
	}

	/** An empty property switches a parameter off. */
	private static @Nullable String unlessBlank(@Nullable String revision) {
		return revision == null || revision.isBlank() ? null : revision;
	}

	private Optional<Path> process(Formatted formatted) {
		if (!formatted.differs()) {
			return Optional.empty();
		}
		handle(formatted);
		return Optional.of(formatted.file().path());
	}

	private Configuration configuration() {
		String file = profile;
		String name = encoding;
		if (name != null && !Charset.isSupported(name)) {
			throw new IllegalArgumentException("Unknown encoding '" + name + "'");
		}
		ProfileFile chosen = file == null ? null
				: ProfileFile.read(ProfileLocation.of(file, project, buildDirectory.toPath()), profileName, Disk.NOW);
		return new Configuration(new Choices(chosen, settings, source, CompilerLevel.of(project)),
				name == null ? null : Charset.forName(name), getLog()::warn);
	}

	Optional<String> namedExecution() {
		return Optional.of(execution).filter(id -> id.matches("[\\w.-]+") && !id.equals("default-cli"));
	}

	/** Generated sources are left out. */
	private List<Path> sources(Ignored ignored) {
		Globs included = new Globs(includes);
		Globs excluded = new Globs(excludes);
		Function<Path, List<Path>> below = root -> SourceTree.list(List.of(root),
				file -> excluded.matches(root.relativize(file))
						|| !includes.isEmpty() && !included.matches(root.relativize(file)),
				ignored);
		return Stream.concat(mainRoots.stream(), testRoots.stream()).map(Path::of)
				.filter(root -> Files.isDirectory(root) && !root.startsWith(buildDirectory.toPath()))
				.flatMap(root -> below.apply(root).stream()).distinct().toList();
	}
}
