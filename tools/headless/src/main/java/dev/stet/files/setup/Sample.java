package dev.stet.files.setup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.request.Edit;
import dev.stet.core.engine.request.Request;
import dev.stet.core.rules.markers.MarkersRule;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Refusal;
import dev.stet.core.source.Source;
import dev.stet.core.source.Tokens;
import dev.stet.files.SourceFile;
import dev.stet.files.disk.FileError;
import dev.stet.files.profiles.Configuration;

/** Some of a folder's sources, and how much a profile would change them. */
public record Sample(List<Request> files) {

	/** Lines that formatting takes away, and lines that it brings. */
	record Change(int lost, int gained) {

		int size() {
			return lost + gained;
		}
	}

	/**
	 * Takes files in turn until it has so many characters. Files with an error are passed over.
	 *
	 * @param longest a longer file is cut down, lest it outweigh the others
	 */
	static Sample of(Iterator<Path> paths, int characters, int longest, Configuration configuration) {
		List<Request> files = new ArrayList<>();
		for (int room = characters; paths.hasNext() && room > 0;) {
			try {
				Request whole = SourceFile.read(paths.next(), configuration).parsed();
				Request file = whole
						.forAllOf(whole.text().length() > longest ? firstMembers(whole.text(), longest) : whole.text());
				if (file.text().length() < 2 * longest
						|| files.isEmpty() && !paths.hasNext() && file.text().length() < characters) {
					files.add(file);
					room -= file.text().length();
				}
			} catch (FileError broken) {
				// Formatting will name it.
			}
		}
		return new Sample(files);
	}

	/** Ends a type after the member that passes the length. */
	private static String firstMembers(String text, int length) {
		Source source = new Source(text, 1);
		for (int token = source.at(length); token < source.count() && token >= 0; token++) {
			int type = source.enclosing(source.is(token, "}") ? source.partner(token) : token);
			if (source.isAny(token, "}", ";") && source.endsLine(token) && source.is(type, "{")
					&& source.enclosing(type) < 0 && !source.isAny(source.nextCode(token), ",", ";", ".")) {
				return text.substring(0, source.end(token)) + "\n}\n";
			}
		}
		return text;
	}

	/** Those that a tool wrote, or the others. */
	public Sample only(boolean generated) {
		return new Sample(
				files.stream().filter(file -> MarkersRule.isGenerated(new Tokens(file.text())) == generated).toList());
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
