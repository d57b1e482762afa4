package dev.stet.spotless;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;

import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Tells a build when the files that a step would read have changed. */
final class SettingsWatch {
	private static final String FOLDER = ".settings";
	private static final String SHARED = "stet.properties";
	private static final List<String> FILES = List.of("dev.stet.prefs", "org.eclipse.jdt.core.prefs",
			"org.eclipse.jdt.ui.prefs");
	private static final Set<String> NO_SOURCES = Set.of(".git", ".gradle", "node_modules");

	private SettingsWatch() {
	}

	/** Spotless does not tell a step its project, but a Groovy script names its own file in the stack. */
	static @Nullable File rootOfCallingScript() {
		File root = null;
		for (StackTraceElement frame : new Throwable().getStackTrace()) {
			File script = new File(String.valueOf(frame.getFileName()));
			for (File folder = script.getParentFile(); root == null && script.isAbsolute()
					&& folder != null; folder = folder.getParentFile()) {
				// Neither of these holds the sources that it formats.
				boolean buildLogic = Set.of("buildSrc", "build-logic").contains(folder.getName());
				if (!buildLogic && (new File(folder, "settings.gradle").isFile()
						|| new File(folder, "settings.gradle.kts").isFile())) {
					root = folder;
				}
			}
		}
		return root;
	}

	/** With no root to look in, it is never the same twice. */
	static String fingerprint(Options options) throws IOException {
		File root = options.root;
		if (root == null) {
			return UUID.randomUUID().toString();
		}
		// By names that are the same in every checkout.
		Map<String, Path> files = new TreeMap<>();
		Path top = root.toPath().toRealPath();
		for (Path folder : foldersWithSettings(top)) {
			List<Path> watched = new ArrayList<>(FILES.stream().map(folder.resolve(FOLDER)::resolve).toList());
			if (Files.isRegularFile(folder.resolve(SHARED))) {
				watched.add(folder.resolve(SHARED));
				watched.addAll(IsolatedEngine.profileFiles(options, folder.resolve(SHARED)));
			}
			watched.forEach(file -> files.put(nameFrom(top, file), file));
		}
		File profile = options.profile;
		if (profile != null) {
			files.put("profile " + profile.getName(), profile.toPath());
			FILES.forEach(name -> files.put("beside the profile " + name, profile.toPath().resolveSibling(name)));
		}
		options.jdt.forEach(jar -> files.put("JDT " + jar.getName(), jar.toPath()));
		ByteArrayOutputStream contents = new ByteArrayOutputStream();
		for (Map.Entry<String, Path> file : files.entrySet()) {
			if (Files.isRegularFile(file.getValue())) {
				contents.writeBytes(file.getKey().getBytes(StandardCharsets.UTF_8));
				contents.writeBytes(Files.readAllBytes(file.getValue()));
			}
		}
		return StetStep.class.getPackage().getImplementationVersion() + UUID.nameUUIDFromBytes(contents.toByteArray());
	}

	private static String nameFrom(Path top, Path file) {
		boolean sameDrive = Objects.equals(top.getRoot(), file.getRoot());
		return (sameDrive ? top.relativize(file) : file).toString().replace(File.separatorChar, '/');
	}

	private static List<Path> foldersWithSettings(Path root) throws IOException {
		List<Path> folders = new ArrayList<>();
		for (Path above = root.getParent(); above != null; above = above.getParent()) {
			folders.add(above);
		}
		Files.walkFileTree(root, new SimpleFileVisitor<Path>() {
			@Override
			@NonNullByDefault({})
			public FileVisitResult preVisitDirectory(@NonNull Path folder, BasicFileAttributes attributes) {
				// Asked for by name, since it may be a link.
				if (Files.exists(folder.resolve(FOLDER)) || Files.exists(folder.resolve(SHARED))) {
					folders.add(folder);
				}
				return NO_SOURCES.contains(String.valueOf(folder.getFileName())) ? FileVisitResult.SKIP_SUBTREE
						: FileVisitResult.CONTINUE;
			}

			@Override
			@NonNullByDefault({})
			public FileVisitResult visitFileFailed(@NonNull Path file, IOException goneOrClosed) {
				return FileVisitResult.CONTINUE;
			}
		});
		return folders;
	}
}
