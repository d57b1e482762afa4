package dev.stet.maven;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.apache.maven.project.MavenProject;

import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Names;

/** Finds a profile that a build names, also where a parent POM names it for all its modules. */
final class ProfileLocation {

	private ProfileLocation() {
	}

	/** Looks in the module, in its parents, in the working folder and in the plug-in's dependencies. */
	static Path of(String name, MavenProject project, Path buildFolder) {
		List<Path> places = new ArrayList<>();
		for (MavenProject module = project; module != null
				&& module.getBasedir() != null; module = module.getParent()) {
			places.add(module.getBasedir().toPath().resolve(name));
		}
		places.add(Path.of(name).toAbsolutePath());
		return places.stream().filter(Files::exists).findFirst()
				.orElseGet(() -> unpack(name, buildFolder).orElse(places.get(0)));
	}

	private static Optional<Path> unpack(String name, Path buildFolder) {
		Path copy = buildFolder.resolve("stet").resolve(Names.last(Path.of(name)));
		try (InputStream in = ProfileLocation.class.getClassLoader().getResourceAsStream(name.replaceFirst("^/", ""))) {
			if (in == null) {
				return Optional.empty();
			}
			Files.createDirectories(copy.getParent());
			Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
			return Optional.of(copy);
		} catch (IOException e) {
			throw FileError.of(copy, "write", e);
		}
	}
}
