package dev.stet.files.setup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.request.Edit;
import dev.stet.core.engine.request.Request;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Refusal;
import dev.stet.files.SourceFile;
import dev.stet.files.disk.FileError;
import dev.stet.files.profiles.Configuration;

/** Some of a folder's sources, and how much a profile would change them. */
public record Sample(List<Request> files) {

	/** Of a longer file, so much would outweigh the others. */
	private static final int LONGEST = 20_000;

	/** Lines that formatting takes away, and lines that it brings. */
	record Change(int lost, int gained) {

		int size() {
			return lost + gained;
		}
	}

	/**
	 * Takes files in turn until it has so many characters, and long ones only if there are no others. Files with an
	 * error are passed over.
	 */
	static Sample of(Iterator<Path> paths, int characters, Configuration configuration) {
		List<Request> files = new ArrayList<>();
		List<Path> spare = new ArrayList<>();
		int room = characters;
		while (paths.hasNext() && room > 0) {
			Path path = paths.next();
			if (path.toFile().length() > LONGEST) {
				spare.add(path);
			} else {
				room -= add(path, configuration, files);
			}
		}
		spare.sort(Comparator.comparingLong(path -> path.toFile().length()));
		for (Path path : spare) {
			room -= files.isEmpty() && path.toFile().length() < 2L * characters || path.toFile().length() < room
					? add(path, configuration, files)
					: 0;
		}
		return new Sample(files);
	}

	private static int add(Path path, Configuration configuration, List<Request> files) {
		try {
			Request request = SourceFile.read(path, configuration).parsed();
			files.add(request);
			return request.text().length();
		} catch (FileError broken) {
			// Formatting will name it.
			return 0;
		}
	}

	int lines() {
		return files.stream().mapToInt(file -> (int) file.text().lines().count()).sum();
	}

	/** The share of its lines that formatting would change, from 0 to 1. */
	public double shareChangedBy(Map<String, String> options) {
		return (double) changesBy(options, file -> true).stream().mapToInt(Change::lost).sum() / Math.max(1, lines());
	}

	/** For each of the chosen files. */
	List<Change> changesBy(Map<String, String> options, IntPredicate chosen) {
		Engine engine = new Engine(new Profile(options), List.of(Settings.DEFAULTS));
		return IntStream.range(0, files.size()).filter(chosen).parallel()
				.mapToObj(file -> change(engine, files.get(file))).toList();
	}

	private static Change change(Engine engine, Request file) {
		Map<String, Integer> balance = new HashMap<>();
		file.text().lines().forEach(line -> balance.merge(line, 1, Integer::sum));
		try {
			Edit.apply(file.text(), engine.format(file)).lines().forEach(line -> balance.merge(line, -1, Integer::sum));
		} catch (Refusal failure) {
			// Then all its lines count, so that no option wins by derailing the formatter.
			return new Change((int) file.text().lines().count(), 0);
		}
		return new Change(balance.values().stream().mapToInt(count -> Math.max(0, count)).sum(),
				balance.values().stream().mapToInt(count -> Math.max(0, -count)).sum());
	}
}
