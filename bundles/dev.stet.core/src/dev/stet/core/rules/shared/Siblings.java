package dev.stet.core.rules.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.source.Clause;
import dev.stet.core.source.Source;

/** Finds the members, statements and cases that are laid out as the one right above or below them is. */
public final class Siblings {
	/** About a screen: what an author has in view, and as far as one edit may change a verdict. */
	public static final int REACH_IN_LINES = 30;

	private Siblings() {
	}

	/**
	 * Groups clauses into runs of neighbours with the same manner. A clause without such a neighbour is a run by
	 * itself.
	 *
	 * @param manner describes what a clause does; null if it does nothing of note
	 */
	public static List<List<Clause>> runs(Page page, Function<Clause, @Nullable String> manner) {
		List<List<Clause>> runs = new ArrayList<>();
		Map<String, List<Clause>> byEnd = new HashMap<>();
		for (Clause clause : page.syntax().clauses()) {
			String does = manner.apply(clause);
			if (does == null) {
				continue;
			}
			String end = does + " " + end(page.source(), clause.first());
			// Several lines of one declaration may do the same, and are no siblings for that.
			List<Clause> run = byEnd.getOrDefault(end,
					byEnd.getOrDefault(does + " " + before(page.source(), clause.first()), new ArrayList<>()));
			if (run.isEmpty()) {
				runs.add(run);
			}
			run.add(clause);
			byEnd.put(end, run);
		}
		return runs;
	}

	/** Whether the run takes in more than one member, statement or case. */
	public static boolean areSeveral(Source source, List<Clause> run) {
		return end(source, run.get(0).first()) < run.get(run.size() - 1).first();
	}

	/** The last token of the sibling above. */
	private static int before(Source source, int first) {
		int token = source.previousCode(first);
		while (token >= 0 && !source.isAny(token, ";", "{", "}", ",")) {
			token = source.previousCode(source.isCloser(token) ? source.partner(token) : token);
		}
		return token;
	}

	private static int end(Source source, int first) {
		boolean constant = source.isAny(source.nextCode(source.afterAnnotations(first)), "(", ",")
				&& source.is(first, "@");
		int token = first;
		for (; token < source.count() && !source.isCloser(token); token = source.nextCode(token)) {
			token = source.pastBrackets(token);
			boolean endsBlock = source.is(token, "}") && !source.isAny(source.nextCode(token), ";", ",", ".");
			if (source.is(token, ";") || endsBlock || constant && source.is(token, ",")) {
				break;
			}
		}
		return token;
	}
}
