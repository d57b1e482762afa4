package dev.stet.spotless;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Loads the engine and its JDT from a jar inside this one, so that they meet no other plug-in's Eclipse classes. */
final class IsolatedEngine {
	/** A daemon runs many builds, and a warm engine is several times as fast. */
	private static final Map<List<File>, ClassLoader> LOADERS = new HashMap<>();

	private final Object engine;

	IsolatedEngine(Options options, Consumer<String> warnings) throws IOException, ReflectiveOperationException {
		File profile = options.profile;
		Class<?> entry = loader(options.jdt).loadClass("dev.stet.files.InProcess");
		engine = Objects
				.requireNonNull(entry.getConstructors()[0].newInstance(profile == null ? null : profile.toPath(),
						options.profileName, options.settings, options.level, warnings));
	}

	List<Path> watched(List<Path> folders) throws ReflectiveOperationException {
		Object files = engine.getClass().getMethod("watched", List.class).invoke(engine, folders);
		return files instanceof List<?> list ? list.stream().map(Path.class::cast).toList() : List.of();
	}

	String format(Path file, String text) throws ReflectiveOperationException {
		return (String) engine.getClass().getMethod("format", Path.class, String.class).invoke(engine, file, text);
	}

	private static synchronized ClassLoader loader(List<File> jdt) throws IOException {
		if (!LOADERS.containsKey(jdt)) {
			List<URL> jars = new ArrayList<>();
			for (File jar : jdt) {
				if (!jar.isFile()) {
					throw new FileNotFoundException(jar + ": no such jar");
				}
				jars.add(jar.toURI().toURL());
			}
			jars.add(unpackEngine().toUri().toURL());
			LOADERS.put(jdt,
					new URLClassLoader("stet", jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()));
		}
		return LOADERS.get(jdt);
	}

	private static Path unpackEngine() throws IOException {
		Path jar = Files.createTempFile("stet", ".jar");
		jar.toFile().deleteOnExit();
		try (InputStream in = IsolatedEngine.class.getResourceAsStream("engine.bin");
				OutputStream out = Files.newOutputStream(jar)) {
			in.transferTo(out);
		}
		return jar;
	}
}
