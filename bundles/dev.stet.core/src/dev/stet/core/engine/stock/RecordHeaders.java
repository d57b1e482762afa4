package dev.stet.core.engine.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.jdt.core.formatter.CodeFormatter;

import dev.stet.core.settings.Profile;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;

/**
 * The stock formatter takes the first brace after a record's name for that of the body, also one in an annotation. So
 * such an array is formatted by itself, and a name of its width stands in for it.
 */
record RecordHeaders(Stock stock) implements Stock {
	private static final Pattern ANNOTATED = Pattern.compile("\\brecord\\s++\\w++\\s*+[(<][^{;@]*+@");
	private static final String HEAD = "@A(";
	private static final int NO_MARGIN = 100_000;

	@Override
	public List<Edit> format(Profile profile, Request request) {
		if (!request.text().contains("record") || !ANNOTATED.matcher(request.text()).find()) {
			return stock.format(profile, request);
		}
		Source source = new Source(request.text(), profile.tabWidth());
		StandIn standIn = new StandIn(source, 0, source.text().length(), request.lineSeparator());
		List<Edit> edits = new ArrayList<>();
		for (int brace = 0; brace < source.count(); brace++) {
			if (source.is(brace, "{") && isInHeader(source, brace) && isPlainRow(source, brace)) {
				int start = source.start(brace);
				int end = source.end(source.partner(brace));
				List<Edit> inside = request.selection().contains(start, end) ? inside(profile, request, start, end)
						: List.of();
				edits.addAll(inside);
				standIn.mask(start, end, "x".repeat(end - start + inside.stream().mapToInt(Edit::growth).sum()));
				brace = source.partner(brace);
			}
		}
		standIn.copyUntil(source.text().length());
		edits.addAll(standIn.formatWith(masked -> stock.format(profile, masked), request));
		edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
		return edits;
	}

	private List<Edit> inside(Profile profile, Request request, int start, int end) {
		String field = HEAD + request.text().substring(start, end) + ") int a;";
		Profile oneLine = profile.with("lineSplit", NO_MARGIN).with("alignment_for_expressions_in_array_initializer",
				0);
		int distance = start - HEAD.length();
		return stock
				.format(oneLine,
						new Request(CodeFormatter.K_CLASS_BODY_DECLARATIONS, field, Selection.all(field), 0, "\n"))
				.stream().map(edit -> edit.shifted(distance)).filter(edit -> edit.start() > start && edit.end() < end)
				.map(edit -> edit.text().contains("\n") ? new Edit(edit.start(), edit.end(), " ") : edit).toList();
	}

	/** On one line, and without comments. */
	static boolean isPlainRow(Source source, int brace) {
		int closer = source.partner(brace);
		return source.onOneLine(brace, closer) && IntStream.range(brace, closer).noneMatch(source::isComment);
	}

	static boolean isInHeader(Source source, int brace) {
		return opensComponents(source, components(source, brace));
	}

	/** The outermost round bracket with no brace between it and this one, or -1. */
	static int components(Source source, int brace) {
		int outer = -1;
		for (int opener = source.enclosing(brace); source.is(opener, "("); opener = source.enclosing(opener)) {
			outer = opener;
		}
		return outer;
	}

	private static boolean opensComponents(Source source, int opener) {
		int name = opener - 1;
		while (source.is(opener - 1, ">") && name > 0 && !source.isAny(name - 1, "record", ";", "{", "}")) {
			name--;
		}
		return source.is(name - 1, "record");
	}
}
