package dev.stet.core.rules.oneliners;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.dom.ASTNode;
import org.eclipse.jdt.core.dom.BodyDeclaration;
import org.eclipse.jdt.core.dom.VariableDeclarationStatement;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Excerpt;
import dev.stet.core.source.Source;

/** Finds runs of sibling declarations that each carry their annotations on their own line of code. */
final class InlineAnnotations {
	private InlineAnnotations() {
	}

	/** Whether a line begins with an annotation and goes on past it. */
	static boolean mayStandOn(Source source, int first) {
		return source.is(first, "@") && !source.is(first + 1, "interface") && source.lastCodeOnLine(first) > first + 1
				&& source.partner(source.lastCodeOnLine(first)) != first + 2;
	}

	static List<Region> find(Page page) {
		Source source = page.source();
		Excerpt excerpt = page.syntax().excerpt();
		Map<Integer, Clause> byNextSibling = new HashMap<>();
		Set<Clause> kept = new LinkedHashSet<>();
		for (ASTNode node : page.syntax().constructs()) {
			Clause clause = node instanceof BodyDeclaration || node instanceof VariableDeclarationStatement
					? inlineHeader(page, excerpt.first(node))
					: null;
			if (clause != null) {
				Clause above = byNextSibling.get(clause.first());
				if (above != null) {
					kept.add(above);
					kept.add(clause);
				}
				int next = source.nextCode(excerpt.last(node));
				byNextSibling.put(source.is(next, ",") ? source.nextCode(next) : next, clause);
			}
		}
		String reason = new Verdict().note(Evidence.SIBLINGS).reason("annotations inline");
		return kept.stream().map(clause -> {
			int last = source.withTrailingComments(clause.last());
			return Region
					.ofTokens(RuleId.ONE_LINERS, reason, source, clause.first(), last,
							List.of(new Part.RowStart(clause.first(), false), Part.Shape.tidy(clause.first(), last)))
					.amongNeighbours();
		}).toList();
	}

	/** Annotations on lines of their own are clauses of their own, which hold nothing else. */
	private static @Nullable Clause inlineHeader(Page page, int first) {
		Source source = page.source();
		Clause clause = source.is(first, "@") && source.startsLine(first) ? page.syntax().clauseOf(first) : null;
		if (clause == null || source.line(first) != source.line(clause.last()) || !page.fits(first)) {
			return null;
		}
		return source.afterAnnotations(first) <= clause.last() && !source.is(first + 1, "interface") ? clause : null;
	}
}
