package dev.stet.core.profiles;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.stet.core.disk.Globs;
import dev.stet.core.settings.InvalidSetting;

/** The exclusions of all {@code stet.properties} files above a source, which add up. Each file is read once. */
public final class Exclusions {
	/** The commas in {@code *.{a,b}} belong to the glob. */
	private static final Pattern GLOB = Pattern.compile("(?:\\{[^}]*+}|[^,])++");
	private static final Pattern REMARK = Pattern.compile("\\s#(?:\\s.*)?$");

	private final Map<Path, Globs> byFolder = new ConcurrentHashMap<>();

	/**
	 * The globs in a value. One with quotes, a semicolon or a remark also counts as it was meant, since a name may have
	 * those too.
	 */
	static List<String> globsIn(String value) {
		List<String> globs = new ArrayList<>();
		GLOB.matcher(REMARK.matcher(value).replaceFirst("")).results().map(glob -> glob.group().strip())
				.forEach(written -> {
					globs.add(written);
					Stream.of(written.replaceFirst("\\s#.*", "").split(";"))
							.forEach(meant -> globs.add(meant.strip().replaceAll("^[\"']|[\"']$", "")));
				});
		return globs.stream().filter(glob -> !glob.isEmpty()).distinct().toList();
	}

	/** The {@code stet.properties} that excludes a file, under its own name or under the one that a link leads to. */
	public Optional<Path> excluding(Path source) {
		return Stream.of(source.toAbsolutePath().normalize(), realPathOf(source)).distinct()
				.flatMap(name -> excludingName(name).stream()).findFirst();
	}

	/** The path itself if there is no such file. */
	private static Path realPathOf(Path source) {
		try {
			return source.toRealPath();
		} catch (IOException missing) {
			return source.toAbsolutePath().normalize();
		}
	}

	/** The globs see only the names below their file's folder. A slash at the start of one stands for that folder. */
	private Optional<Path> excludingName(Path name) {
		for (Path folder = name.getParent(); folder != null; folder = folder.getParent()) {
			if (byFolder.computeIfAbsent(folder, Exclusions::read)
					.matches(Path.of("/").resolve(folder.relativize(name)))) {
				return Optional.of(folder.resolve(SharedFile.NAME));
			}
		}
		return Optional.empty();
	}

	/** A fault in the file is reported for the sources that it is the nearest to. It ends no other exclusion. */
	private static Globs read(Path folder) {
		Path file = folder.resolve(SharedFile.NAME);
		try {
			String value = file.toFile().isFile() ? SharedFile.valuesIn(file).getOrDefault(SharedFile.EXCLUDE, "") : "";
			return new Globs(globsIn(value).stream().filter(Globs::isValid).toList());
		} catch (InvalidSetting unreadable) {
			return new Globs(List.of());
		}
	}
}
