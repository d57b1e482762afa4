package dev.stet.cli.init.inference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

import dev.stet.core.disk.FileError;
import dev.stet.core.facade.Stet;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Source;
import dev.stet.core.text.Request;
import dev.stet.core.text.RequestKinds;
import dev.stet.files.Configuration;
import dev.stet.files.SourceFile;

/** Some of a folder's sources, and how much a profile would change them. */
public record Sample(List<Request> files) {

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
		return new Sample(files.stream().filter(file -> Stet.isGenerated(file.text()) == generated).toList());
	}

	int lines() {
		return files.stream().mapToInt(file -> (int) file.text().lines().count()).sum();
	}

	/** The share of its lines that formatting would change, from 0 to 1. */
	public double shareChangedBy(Map<String, String> options, Workers workers) {
		return shareChangedBy(options, Settings.DEFAULTS, workers);
	}

	public double shareChangedBy(Map<String, String> options, Settings settings, Workers workers) {
		Stet engine = new Stet(new Profile(options), List.of(settings));
		return (double) Change.sum(workers.map(files, file -> Change.of(engine, file, Widths.UNLIMITED))).lost()
				/ Math.max(1, lines());
	}

	/** The request that leaves the text of the comments alone, which is quicker. */
	static Request withoutComments(Request file) {
		return new Request(RequestKinds.withoutFlags(file.kind()), file.text(), file.selection(), 0,
				file.lineSeparator());
	}
}
