package dev.stet.core.engine.stock;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

import dev.stet.core.settings.Profile;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Request;

/**
 * Told to keep a statement on the line of its {@code else}, the stock formatter takes all the rest of a ladder for one
 * wrapped line, and indents it wrongly. So that option counts only for the statements that are no {@code if}.
 */
record ElseLadders(Stock stock) implements Stock {
	private static final String KEEP_ELSE = "keep_else_statement_on_same_line";
	private static final Pattern LADDER = Pattern.compile("\\belse\\s++if\\b");

	@Override
	public List<Edit> format(Profile profile, Request request) {
		if (!profile.flag(KEEP_ELSE, false) || !LADDER.matcher(request.text()).find()) {
			return stock.format(profile, request);
		}
		List<Edit> ladders = stock.format(profile.with(KEEP_ELSE, false).with("compact_else_if", true), request);
		Source source = new Source(request.text(), profile.tabWidth());
		List<Integer> plainElses = new ArrayList<>();
		for (int token = 0; token < source.count(); token++) {
			if (source.is(token, "else") && !source.isAny(source.nextCode(token), "if", "{")) {
				plainElses.add(token);
			}
		}
		if (plainElses.isEmpty()) {
			return ladders;
		}
		List<Edit> kept = stock.format(profile, request);
		BitSet taken = keptOnTheirLines(source, plainElses, new Result(source, ladders), new Result(source, kept));
		List<Edit> edits = new ArrayList<>(ladders);
		edits.removeIf(edit -> taken.get(edit.start()));
		kept.stream().filter(edit -> taken.get(edit.start())).forEach(edits::add);
		edits.sort(Comparator.comparingInt(Edit::start));
		return edits;
	}

	/** What a run makes of the source. */
	private record Result(Source source, List<Edit> edits) {
		/** The formatted text from the start of a token to that of a later one. */
		String between(int first, int last) {
			int start = source.start(first);
			int end = source.start(last);
			return Edit.apply(source.text().substring(start, end),
					edits.stream().filter(edit -> edit.start() > start && edit.end() <= end)
							.map(edit -> edit.shifted(-start)).toList());
		}

		/** What stands on a token's line before it, as far as its gap tells. */
		String lead(int token) {
			return between(token - 1, token).replaceFirst("(?s).*\\R", "");
		}
	}

	/** The offsets of the statements that take no indentation from a crooked ladder. */
	private static BitSet keptOnTheirLines(Source source, List<Integer> elses, Result straight, Result kept) {
		BitSet taken = new BitSet();
		for (int keyword : elses) {
			int last = endOfStatement(source, keyword);
			int reference = source.is(keyword - 1, "}") ? keyword - 1 : keyword;
			if (kept.between(keyword, last).lines().count() == 1 && !kept.lead(last).matches("\\s++")
					|| straight.lead(reference).equals(kept.lead(reference))) {
				taken.set(source.end(keyword), source.start(last) + 1);
			}
		}
		return taken;
	}

	private static int endOfStatement(Source source, int keyword) {
		int token = source.pastBrackets(keyword + 1);
		while (token < source.count() - 1 && !source.is(token, ";") && !endsLastBlock(source, token)) {
			token = source.pastBrackets(token + 1);
		}
		return token;
	}

	private static boolean endsLastBlock(Source source, int token) {
		int next = source.nextCode(token);
		boolean goesOn = source.isAny(next, "catch", "finally", "while", ";", ".", "[");
		return source.is(token, "}") && !goesOn;
	}
}
