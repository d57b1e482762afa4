package dev.stet.core.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import dev.stet.core.settings.Profile;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;

/** Writes a generated getter or setter on one line, if all those of its class are. */
final class Accessors {
	/** A method that only returns or assigns a field, by the tokens of its name, its opening brace and the field. */
	private record Accessor(int name, int opener, int field) {
	}

	private static final Pattern NAME = Pattern.compile("(get|is|set)[^a-z].*");

	private Accessors() {
	}

	/**
	 * @param snippet a formatted member
	 * @param file    gives the text of the file that it is for
	 * @return none unless the snippet is an accessor that fits on one line
	 */
	static List<Edit> join(String snippet, Profile profile, Supplier<String> file) {
		Source source = new Source(snippet, profile.tabWidth());
		List<Accessor> found = in(source);
		if (found.size() != 1 || source.partner(found.get(0).opener()) != source.count() - 1
				|| source.enclosing(found.get(0).name()) >= 0) {
			return List.of();
		}
		Accessor accessor = found.get(0);
		List<Edit> edits = IntStream.of(accessor.opener(), accessor.opener() + 1, source.count() - 1)
				.filter(source::startsLine)
				.mapToObj(token -> new Edit(source.gapStart(token), source.start(token), " ")).toList();
		Source joined = new Source(Edit.apply(snippet, edits), profile.tabWidth());
		int last = joined.count() - 1;
		boolean fits = joined.line(accessor.name()) == joined.line(last)
				&& joined.endColumn(last) + profile.indentWidth() <= profile.margin();
		return fits && hasOneLiners(new Source(file.get(), profile.tabWidth()), source.text(accessor.field())) ? edits
				: List.of();
	}

	/** Whether the classes with such a field have accessors, and all of them are on one line. */
	private static boolean hasOneLiners(Source source, String field) {
		Set<Integer> bodies = IntStream.range(0, source.count())
				.filter(token -> source.is(token, field) && source.isAny(token + 1, ";", "=", ",", "["))
				.mapToObj(source::enclosing).collect(Collectors.toSet());
		List<Accessor> siblings = in(source).stream()
				.filter(accessor -> bodies.contains(source.enclosing(accessor.name()))).toList();
		return !siblings.isEmpty() && siblings.stream()
				.allMatch(accessor -> source.line(accessor.name()) == source.line(source.partner(accessor.opener())));
	}

	private static List<Accessor> in(Source source) {
		List<Accessor> found = new ArrayList<>();
		for (int opener = 1; opener < source.count(); opener++) {
			boolean opensMethod = source.is(opener, "{") && source.is(opener - 1, ")")
					&& source.partner(opener - 1) > 0;
			int name = opensMethod ? source.partner(opener - 1) - 1 : -1;
			int field = opensMethod && NAME.matcher(source.text(name)).matches() ? fieldOf(source, opener) : -1;
			if (field >= 0) {
				found.add(new Accessor(name, opener, field));
			}
		}
		return found;
	}

	/** That of {@code return this.size;} or {@code this.size = size;}, or -1 for any other body. */
	private static int fieldOf(Source source, int opener) {
		boolean returns = source.is(opener + 1, "return");
		int first = returns ? opener + 2 : opener + 1;
		int field = source.is(first + 1, ".") ? first + 2 : first;
		int end = returns ? field + 1 : field + 3;
		boolean isWholeBody = source.is(end, ";") && source.partner(opener) == end + 1;
		return isWholeBody && (returns || source.is(field + 1, "=")) ? field : -1;
	}
}
