package dev.stet.cli.init.inference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import dev.stet.core.facade.Stet;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;

/**
 * What formatting does to the lines of a text.
 *
 * @param harmed the new lines that end in a blank, or hold a comment that is wider than the team writes them
 */
record Change(int lost, int gained, int harmed) {
	static final Change NONE = new Change(0, 0, 0);

	/** A harmed line counts as so many changed ones. */
	private static final int WEIGHT_OF_HARM = 20;

	static Change of(Stet engine, Request file, int commentWidth) {
		Map<String, Integer> balance = new HashMap<>();
		file.text().lines().forEach(line -> balance.merge(line, 1, Integer::sum));
		try {
			Edit.apply(file.text(), engine.format(file)).lines().forEach(line -> balance.merge(line, -1, Integer::sum));
		} catch (Refusal failure) {
			// Then all its lines count, so that no option wins by derailing the formatter.
			return new Change((int) file.text().lines().count(), 0, 0);
		}
		// A line that has only moved sideways is as the team wrote it.
		Set<String> moved = balance.keySet().stream()
				.filter(line -> balance.getOrDefault(line, 0) > 0 && !line.isBlank()).map(String::stripLeading)
				.collect(Collectors.toSet());
		int tabWidth = engine.profile().tabWidth();
		Predicate<String> harmful = line -> !line.equals(line.stripTrailing())
				|| Widths.isComment(line) && Widths.width(line, tabWidth) > commentWidth;
		return balance.entrySet().stream().filter(line -> line.getValue() != 0).map(line -> {
			int gained = Math.max(0, -line.getValue());
			boolean harms = harmful.test(line.getKey()) && !moved.contains(line.getKey().stripLeading());
			return new Change(Math.max(0, line.getValue()), gained, harms ? gained : 0);
		}).reduce(NONE, Change::plus);
	}

	static Change sum(List<Change> changes) {
		return changes.stream().reduce(NONE, Change::plus);
	}

	private Change plus(Change other) {
		return new Change(lost + other.lost, gained + other.gained, harmed + other.harmed);
	}

	int cost() {
		return lost + gained + WEIGHT_OF_HARM * harmed;
	}
}
