package dev.stet.core.explain;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;

/** Why formatting changes what no rule has anything to say about. */
record Causes(Page page, Subject subject) {
	private static final String RUNNING_TEXT = "it looks like normal text, which is wrapped at the comment width";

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
				: joinsBraceOrKeyword() ? "the profile sets the line breaks around braces, else, catch and finally"
						: "the break is not between the items of a list, a chain or an expression";
		case SPLITS -> subject.isComment() ? RUNNING_TEXT
				: isTooLong() ? Evidence.TOO_LONG.words() : "no rule keeps this kind of code on one line";
		case REFILLS -> subject.isComment() ? RUNNING_TEXT : "the comment after it is wider than the profile allows";
		case UNPADS, SPACES -> "the extra spaces do not align anything";
		case INDENTS -> "the profile sets the indentation";
		case BLANK_LINES -> "the profile sets the blank lines";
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
