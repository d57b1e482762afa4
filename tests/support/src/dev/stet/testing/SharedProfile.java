package dev.stet.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A Maven build in the folder "parent", whose POM names one profile for its module. */
public final class SharedProfile {

	private static final String PROFILE = "org.eclipse.jdt.core.formatter.tabulation.char=space\norg.eclipse.jdt.core.formatter.tabulation.size=3\n";
	private static final String SOURCE = "parent/module/src/main/java/A.java";

	private SharedProfile() {
	}

	/** @param plugin names config/team.prefs, and has an element for dependencies */
	public static void setUp(Path folder, boolean inDependency, String plugin) throws IOException {
		Files.createDirectories(folder.resolve(SOURCE).getParent());
		Files.writeString(folder.resolve(SOURCE), "class A {\n\tint a;\n}\n");
		Path jar = folder.resolve("style.jar");
		if (inDependency) {
			try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
				out.putNextEntry(new ZipEntry("config/team.prefs"));
				out.write(PROFILE.getBytes(StandardCharsets.UTF_8));
			}
		} else {
			Files.writeString(Files.createDirectories(folder.resolve("parent/config")).resolve("team.prefs"), PROFILE);
		}
		String dependency = !inDependency ? ""
				: "<dependency><groupId>t</groupId><artifactId>style</artifactId><version>1</version><scope>system</scope><systemPath>"
						+ jar + "</systemPath></dependency>";
		String parent = "<groupId>t</groupId><artifactId>parent</artifactId><version>1</version>";
		Files.writeString(folder.resolve("parent/pom.xml"),
				"<project><modelVersion>4.0.0</modelVersion>" + parent + "<packaging>pom</packaging><build><plugins>"
						+ plugin.replace("</dependencies>", dependency + "</dependencies>")
						+ "</plugins></build></project>");
		Files.writeString(folder.resolve("parent/module/pom.xml"), "<project><modelVersion>4.0.0</modelVersion><parent>"
				+ parent + "</parent><artifactId>module</artifactId></project>");
	}

	public static void assertApplied(Path folder) throws IOException {
		assertEquals("class A {\n   int a;\n}\n", Files.readString(folder.resolve(SOURCE)));
	}
}
