package dev.stet.cli.init.builds;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.w3c.dom.Element;

import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Names;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFormat;

/**
 * A step of a build that calls Eclipse's formatter, and so would flatten the layouts.
 *
 * @param profile  its file, as the build names it
 * @param patterns what it excludes, as the build names it
 * @param tags     its own off tag and on tag, or none
 */
public record OldStep(Kind kind, Optional<String> profile, List<String> patterns, List<String> tags) {
	/** Each has a resource with what replaces it. */
	public enum Kind {
		FORMATTER_MAVEN("formatter-maven-plugin"),
		SPOTLESS_MAVEN("Spotless's eclipse step"),
		SPOTLESS_GRADLE("Spotless's eclipse step");

		private final String title;

		Kind(String title) {
			this.title = title;
		}
	}

	public static Optional<OldStep> of(Path folder) {
		return ofMaven(folder.resolve("pom.xml")).or(() -> ofGradle(folder));
	}

	private static Optional<OldStep> ofMaven(Path pom) {
		try {
			Poms poms = new Poms(pom);
			return ofSpotless(poms).or(() -> ofFormatterPlugin(poms));
		} catch (FileError missingOrReportedWithTheLevel) {
			return Optional.empty();
		}
	}

	private static Optional<OldStep> ofSpotless(Poms poms) {
		List<Element> java = configurations(plugins(poms, "spotless-maven-plugin")).stream()
				.flatMap(configuration -> Poms.below(configuration, "java")).toList();
		List<String> tags = List.of(values(poms, java, "toggleOffOn", "off").findFirst().orElse("spotless:off"),
				values(poms, java, "toggleOffOn", "on").findFirst().orElse("spotless:on"));
		return values(poms, java, "eclipse").findFirst()
				.map(step -> new OldStep(Kind.SPOTLESS_MAVEN, values(poms, java, "eclipse", "file").findFirst(),
						values(poms, java, "excludes", "exclude").toList(), tags));
	}

	/** Its tags are those of the profile, which Stet follows anyway. */
	private static Optional<OldStep> ofFormatterPlugin(Poms poms) {
		List<Element> plugins = plugins(poms, "formatter-maven-plugin");
		List<Element> configurations = configurations(plugins);
		return plugins.stream().findFirst()
				.map(plugin -> new OldStep(Kind.FORMATTER_MAVEN,
						values(poms, configurations, "configFile").findFirst()
								.or(() -> poms.property("configfile").map(poms::resolved)),
						values(poms, configurations, "excludes", "exclude").toList(), List.of()));
	}

	private static List<Element> plugins(Poms poms, String artifactId) {
		return Stream.concat(poms.plugins(artifactId).stream(), poms.pluginsOfProfiles(artifactId).stream()).toList();
	}

	private static List<Element> configurations(List<Element> plugins) {
		return plugins.stream().flatMap(plugin -> Stream.concat(
				Poms.below(plugin, "executions", "execution", "configuration"), Poms.below(plugin, "configuration")))
				.toList();
	}

	private static Stream<String> values(Poms poms, List<Element> holders, String... path) {
		return holders.stream().flatMap(holder -> Poms.below(holder, path))
				.map(element -> poms.resolved(element.getTextContent().strip()));
	}

	private static Optional<OldStep> ofGradle(Path folder) {
		GradleScript java = GradleScript.of(folder).withApplied(folder).blocks("spotless").blocks("java");
		return !java.calls("eclipse") ? Optional.empty()
				: Optional.of(new OldStep(Kind.SPOTLESS_GRADLE, java.argumentsOf("configFile").stream().findFirst(),
						java.argumentsOf("(?:targetExclude|exclude)"), java.argumentsOf("toggleOffOn")));
	}

	public String title() {
		return kind.title;
	}

	/** @param exported the profiles in the folder, of which one may reach the build through a jar */
	public Optional<Path> profileFile(Path folder, List<Path> exported) {
		return profile.flatMap(name -> BuildPaths.find(name, folder).or(() -> exported.stream()
				.filter(file -> Names.of(file).endsWith("/" + BuildPaths.withoutStart(name).replaceFirst("^/", "")))
				.findFirst()));
	}

	public List<String> excludes() {
		return patterns.stream().flatMap(pattern -> BuildPaths.glob(pattern).stream()).distinct().toList();
	}

	/** The settings for its tags. None if Stet knows them already. */
	public Map<String, String> settings() {
		boolean areOwn = tags.size() == 2 && !tags.get(0).equals(tags.get(1))
				&& !List.of("spotless:off", Settings.DEFAULTS.offTag()).contains(tags.get(0).strip());
		return areOwn ? Map.of(SettingsFormat.OFF_TAG, tags.get(0).strip(), SettingsFormat.ON_TAG, tags.get(1).strip())
				: Map.of();
	}

	/** What to tell the user. */
	public String replacement(String version) {
		String name = kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".txt";
		try (InputStream in = OldStep.class.getResourceAsStream(name)) {
			return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("VERSION", version);
		} catch (IOException e) {
			throw new UncheckedIOException(e);
		}
	}
}
