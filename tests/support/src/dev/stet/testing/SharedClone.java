package dev.stet.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The sample project as a clone of a team whose git ignores the formatter's files in {@code .settings}. */
public final class SharedClone {
	public static final String PROFILE = "config/team style.xml";
	public static final String EXCLUDED = "src/main/java/shop/TillParser.java";
	public static final String EXCLUDED_TEXT = "package shop;\n\nclass   TillParser {\n}\n";

	private SharedClone() {
	}

	public static void copyTo(Path target) throws IOException {
		SampleProject.copyTo(target);
		Path settings = target.resolve(".settings");
		String version = Files.readString(settings.resolve("org.eclipse.jdt.ui.prefs"))
				.split("formatter_settings_version=")[1].lines().findFirst().orElseThrow();
		Files.createDirectories(target.resolve(PROFILE).getParent());
		Files.writeString(target.resolve(PROFILE),
				Files.readAllLines(settings.resolve("org.eclipse.jdt.core.prefs")).stream()
						.filter(line -> line.contains(".formatter."))
						.map(line -> "<setting id='%s' value='%s'/>\n".formatted((Object[]) line.split("=")))
						.collect(Collectors.joining("", "<profiles version='" + version + "'><profile name='Team'>\n",
								"</profile></profiles>\n")));
		String own = "profile = " + PROFILE.replace('/', '\\') + "\r\nsource=17\nexclude=*Parser.java\n";
		Files.writeString(target.resolve("stet.properties"),
				own + Files.readString(settings.resolve("dev.stet.prefs")));
		Files.writeString(target.resolve(EXCLUDED), EXCLUDED_TEXT);
		for (Path folder : List.of(settings, target.resolve("depot/.settings"))) {
			for (String node : List.of("dev.stet", "org.eclipse.jdt.core", "org.eclipse.jdt.ui")) {
				Files.deleteIfExists(folder.resolve(node + ".prefs"));
			}
		}
	}

	/** Makes the profile indent by three spaces, not by two. */
	public static void changeProfile(Path project) throws IOException {
		Files.writeString(project.resolve(PROFILE),
				Files.readString(project.resolve(PROFILE)).replace("value='2'", "value='3'"));
	}

	public static void assertFormatted(Path project) throws IOException {
		SampleProject.assertFormatted(project);
		assertEquals(EXCLUDED_TEXT, Files.readString(project.resolve(EXCLUDED)));
	}
}
