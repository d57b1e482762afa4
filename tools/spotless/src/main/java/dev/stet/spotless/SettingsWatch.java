package dev.stet.spotless;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileNotFoundException;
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

	/** With no root to look in, or with options that formatting will refuse, it is never the same twice. */
	static String fingerprint(Options options) throws IOException {
		File root = options.root;
		if (root == null) {
			return UUID.randomUUID().toString();
		}
		Path top = root.toPath().toRealPath();
		List<Path> watched;
		try {
			watched = new IsolatedEngine(options, warning -> { }).watched(foldersBelow(top));
		} catch (FileNotFoundException | ReflectiveOperationException refused) {
			return UUID.randomUUID().toString();
		}
		// By names that are the same in every checkout.
		Map<String, Path> files = new TreeMap<>();
		watched.stream().filter(Files::isRegularFile).forEach(file -> files.put(nameOf(file, top, options), file));
		options.jdt.forEach(jar -> files.put("JDT " + jar.getName(), jar.toPath()));
		ByteArrayOutputStream contents = new ByteArrayOutputStream();
		for (Map.Entry<String, Path> file : files.entrySet()) {
			contents.writeBytes(file.getKey().getBytes(StandardCharsets.UTF_8));
			contents.writeBytes(Files.readAllBytes(file.getValue()));
		}
		return StetStep.class.getPackage().getImplementationVersion() + UUID.nameUUIDFromBytes(contents.toByteArray());
	}

	private static String nameOf(Path file, Path top, Options options) {
		File profile = options.profile;
		if (profile != null && !file.startsWith(top)
				&& file.resolveSibling(profile.getName()).equals(profile.toPath())) {
			return "profile " + file.getFileName();
		}
		boolean sameDrive = Objects.equals(top.getRoot(), file.getRoot());
		return (sameDrive ? top.relativize(file) : file).toString().replace(File.separatorChar, '/');
	}

	private static List<Path> foldersBelow(Path root) throws IOException {
		List<Path> folders = new ArrayList<>();
		Files.walkFileTree(root, new SimpleFileVisitor<Path>() {
			@Override
			@NonNullByDefault({})
			public FileVisitResult preVisitDirectory(@NonNull Path folder, BasicFileAttributes attributes) {
				folders.add(folder);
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
