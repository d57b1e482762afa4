package dev.stet.core.untag;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.find.Findings;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Gaps;
import dev.stet.core.source.Source;
import dev.stet.core.source.Tokens;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Request;
import dev.stet.core.text.Untagging;

/**
 * Removes the empty {@code //} that end the lines of a statement to keep its breaks, where a sure sign keeps it without
 * them. A statement loses all of them or none.
 */
public final class EmptyComments {
	private EmptyComments() {
	}

	/** The counts are of comments. */
	public static Untagging remove(Engine engine, Request request) {
		List<Statement> all = engine.withFindings(request, EmptyComments::statements).orElse(List.of());
		List<Statement> going = new ArrayList<>(all);
		if (!going.isEmpty()) {
			going.removeAll(needing(engine, request, going));
		}
		List<Edit> edits = removals(going);
		return new Untagging(edits, edits.size(), removals(all).size() - edits.size());
	}

	/** By the numbers of its gaps, which are the same with and without comments. */
	private record Statement(int firstGap, int lastGap, List<Edit> removals) {
	}

	private static List<Statement> statements(Findings findings) {
		Source source = findings.source();
		Gaps gaps = new Gaps(source);
		BitSet marked = findings.tokensOf(Region::isMarked);
		List<Statement> found = new ArrayList<>();
		for (Clause clause : findings.syntax().clauses()) {
			Stream<Integer> lineEnds = Stream.concat(clause.breaks().stream().map(line -> line - 1),
					Stream.of(source.lastOnLine(clause.last())));
			List<Edit> removals = lineEnds.filter(token -> isEmptyComment(source, token)).distinct()
					.map(comment -> new Edit(source.gapStart(comment), source.end(comment), "")).toList();
			if (!clause.breaks().isEmpty() && !removals.isEmpty()
					&& marked.get(clause.first(), clause.last() + 1).isEmpty()) {
				found.add(new Statement(gaps.at(source.start(clause.first())), gaps.at(source.start(clause.last())),
						removals));
			}
		}
		return found;
	}

	private static boolean isEmptyComment(Source source, int token) {
		return source.isLineComment(token) && !source.startsLine(token) && source.text(token).strip().equals("//");
	}

	private static List<Edit> removals(List<Statement> statements) {
		return statements.stream().flatMap(statement -> statement.removals().stream()).distinct()
				.sorted(Comparator.comparingInt(Edit::start)).toList();
	}

	/**
	 * Those that no sure sign keeps once all these comments are removed, or whose lines would then be broken otherwise.
	 */
	private static Set<Statement> needing(Engine engine, Request request, List<Statement> going) {
		Request bare = request.forAllOf(Edit.apply(request.text(), removals(going)));
		BitSet sure = engine.withFindings(bare, EmptyComments::surelyKept).orElseThrow();
		Gaps wanted = formatted(engine, request);
		Gaps got = formatted(engine, bare);
		return going.stream()
				.filter(statement -> !sure.get(statement.firstGap())
						|| IntStream.rangeClosed(statement.firstGap() + 1, statement.lastGap() + 1)
								.anyMatch(gap -> wanted.endsLine(gap) != got.endsLine(gap)))
				.collect(Collectors.toSet());
	}

	/** The gaps before the statements. */
	private static BitSet surelyKept(Findings findings) {
		Gaps gaps = new Gaps(findings.source());
		BitSet sure = new BitSet();
		findings.regions().stream().filter(Region::isSure).forEach(region -> sure.set(gaps.at(region.start())));
		return sure;
	}

	private static Gaps formatted(Engine engine, Request request) {
		return new Gaps(new Tokens(Edit.apply(request.text(), engine.format(request))));
	}
}
