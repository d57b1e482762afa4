package dev.stet.spotless;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

import dev.stet.testing.Command;
import dev.stet.testing.SampleProject;

/** A real Gradle, put together from Maven artifacts. It runs offline, on what Maven has fetched. */
final class Gradle {
	static final Path REPOSITORY = Path.of(System.getProperty("maven.repository"));

	private static final String ALONE = "<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>";
	private static final Path FOLDER = SampleProject.ROOT.resolve("tools/spotless/src/test/gradle");
	private static final Path HOME = SampleProject.ROOT.resolve(".cache/gradle");
	private static final String CLASS_PATH = HOME.resolve("classes") + File.pathSeparator + HOME.resolve("lib") + "/*";

	private Gradle() {
	}

	static void install() throws IOException, InterruptedException {
		Path plugins = Files.createDirectories(HOME.resolve("lib/plugins"));
		fetch(Stream.of("dev.gradleplugins:gradle-api:8.11.1"), "", "dependency:copy-dependencies",
				"-DoutputDirectory=lib");
		fetch(Stream.of("com.diffplug.spotless:spotless-plugin-gradle:8.12.0"), "", "dependency:resolve");
		fetch(Stream.of("com.diffplug.spotless:com.diffplug.spotless.gradle.plugin:8.12.0"), "<type>pom</type>",
				"dependency:resolve");
		fetch(Stream.of("org.eclipse.jdt:org.eclipse.jdt.core:3.40.0", "org.eclipse.jdt:ecj:3.40.0"), ALONE,
				"dependency:resolve");
		Path extras = REPOSITORY
				.resolve("com/diffplug/spotless/spotless-lib-extra/4.12.0/spotless-lib-extra-4.12.0.jar");
		try (FileSystem jar = FileSystems.newFileSystem(extras)) {
			// What Spotless's own eclipse() step will ask for.
			fetch(Files.readAllLines(jar.getPath("com/diffplug/spotless/extra/eclipse_jdt_formatter/v4.41.lockfile"))
					.stream().filter(line -> line.matches("[\\w.-]+:.*")), ALONE, "dependency:resolve");
		}
		// Gradle looks its modules up by the names of their jars. All are in one here, so empty ones will do.
		try (ZipFile api = new ZipFile(HOME.resolve("lib/gradle-api-8.11.1.jar").toFile())) {
			for (String name : api.stream().map(ZipEntry::getName)
					.filter(name -> name.matches("[^/]+-classpath\\.properties")).toList()) {
				writeJar(plugins.resolve(name.replace("-classpath.properties", "-8.11.1.jar")), name);
			}
		}
		writeJar(plugins.resolve("javax.inject-0.jar"), "empty");
		writeJar(plugins.resolve("slf4j-api-0.jar"), "empty");
		Command.run(FOLDER, Command.JAVA + "c", "-proc:none", "-nowarn", "-cp", CLASS_PATH, "-d",
				HOME.resolve("classes"), "MiniGradle.java").expect(0);
	}

	private static void fetch(Stream<String> coordinates, String more, String... goal)
			throws IOException, InterruptedException {
		String dependency = "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>" + more
				+ "</dependency>";
		Files.writeString(HOME.resolve("pom.xml"), coordinates.map(one -> dependency.formatted((Object[]) one.split(":"))).collect(Collectors.joining("",
				"<project><modelVersion>4.0.0</modelVersion><groupId>t</groupId><artifactId>t</artifactId><version>1</version><dependencies>",
				"</dependencies></project>")));
		Command.run(HOME, Stream
				.concat(Stream.of("mvn", "-B", "-q", "-Dmaven.repo.local=" + REPOSITORY), Stream.of(goal)).toArray())
				.expect(0);
	}

	private static void writeJar(Path jar, String entry) throws IOException {
		try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
			out.putNextEntry(new ZipEntry(entry));
			out.write("projects=\nruntime=\n".getBytes(StandardCharsets.UTF_8));
		}
	}

	static Command run(Path project, boolean configurationCache, String... tasks)
			throws IOException, InterruptedException {
		List<Object> words = new ArrayList<>(List.of(Command.JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC",
				"--add-opens=java.prefs/java.util.prefs=ALL-UNNAMED"));
		for (String name : List.of("lang", "util", "lang.invoke", "nio.charset", "net", "util.concurrent.atomic")) {
			words.add("--add-opens=java.base/java." + name + "=ALL-UNNAMED");
		}
		words.addAll(
				List.of("-Dcc=" + configurationCache, "-cp", CLASS_PATH, "MiniGradle", HOME.resolve("user"), project));
		words.addAll(List.of(tasks));
		return Command.run(HOME, words.toArray());
	}
}
