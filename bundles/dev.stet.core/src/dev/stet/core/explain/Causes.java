package dev.stet.core.explain;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;

/** Why formatting changes what no rule has anything to say about. */
record Causes(Page page, Subject subject) {
	private static final String RUNNING_TEXT = "it reads as running text, which the profile fills to its comment width";

	/** Spaces and indentation are named only if nothing else changes. */
	Stream<String> of(Set<Alteration> changes) {
		boolean grave = changes.stream().anyMatch(Alteration::undoesLayout);
		return changes.stream().filter(change -> change.undoesLayout() || !grave).map(this::of);
	}

	/** The evidence says why a layout does not count, and these why its lines change at all. */
	Stream<String> besidesEvidence(Set<Alteration> changes, List<Evidence> against) {
		boolean marginIsNamed = against.contains(Evidence.OVERLONG) || against.contains(Evidence.TOO_LONG);
		return changes.stream().filter(
				change -> change == Alteration.REFILLS || change == Alteration.SPLITS && !marginIsNamed && isTooLong())
				.map(this::of);
	}

	private String of(Alteration change) {
		return switch (change) {
		case JOINS -> subject.isComment() ? RUNNING_TEXT
				: joinsBraceOrKeyword() ? "the profile decides about the lines of braces, else, catch and finally"
						: "the break is not between the items of a list, a chain or an expression";
		case SPLITS -> subject.isComment() ? RUNNING_TEXT
				: isTooLong() ? Evidence.TOO_LONG.words() : "no rule keeps this kind of code on one line";
		case REFILLS -> subject.isComment() ? RUNNING_TEXT : "the comment after it is wider than the profile allows";
		case UNPADS, SPACES -> "the spaces line nothing up";
		case INDENTS -> "the profile decides how deep lines are indented";
		case BLANK_LINES -> "the profile decides about blank lines";
		};
	}

	private boolean joinsBraceOrKeyword() {
		return page.source().isAny(page.source().at(subject.start()), "{", "}", "else", "catch", "finally", "while");
	}

	private boolean isTooLong() {
		return IntStream.rangeClosed(page.source().at(subject.start()), page.source().at(subject.end() - 1))
				.anyMatch(token -> !page.fits(token));
	}
}
