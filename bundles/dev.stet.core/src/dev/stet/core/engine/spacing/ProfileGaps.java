package dev.stet.core.engine.spacing;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

import dev.stet.core.engine.find.Findings;
import dev.stet.core.engine.plan.Plan;
import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/** The spaces that the profile would put before the tokens of kept rows. */
final class ProfileGaps {
	private final Plan plan;
	private final Source source;
	private final BitSet free = new BitSet();
	private final BitSet brokenByProfile = new BitSet();
	private final Map<Integer, String> unusual = new TreeMap<>();

	/** @param proposed the stock formatter's edits, in order */
	ProfileGaps(Plan plan, List<Edit> proposed) {
		this.plan = plan;
		Findings findings = plan.findings();
		source = plan.source();
		BitSet untouchable = findings
				.tokensOf(region -> region.isMarked() || region.verdict().has(Evidence.UNSAFE_CODE));
		findings.tokensOf(Region::isDetectedCode).stream()
				.filter(token -> plan.has(token, Plan.SPACES | Plan.UNBROKEN) && !untouchable.get(token))
				// A shape that the selection cuts is fixed.
				.filter(token -> findings.pinned() || !plan.has(token, Plan.FIXED_TOKEN)).forEach(free::set);
		proposed.forEach(this::read);
	}

	private void read(Edit edit) {
		int token = source.at(edit.end());
		if (token < 0 || !free.get(token) || edit.start() < source.gapStart(token)
				|| edit.end() > source.start(token)) {
			return;
		}
		String gap = source.text().substring(source.gapStart(token), edit.start()) + edit.text()
				+ source.text().substring(edit.end(), source.start(token));
		if (gap.chars().anyMatch(c -> Lines.isBreak((char) c))) {
			brokenByProfile.set(token);
			gap = inPlaceOfBreak(token);
		}
		if (gap.length() > 1 || gap.isEmpty() && source.isComment(token)) {
			// The profile's own column, for rows that it has laid out otherwise. No option takes a comment's space.
			free.clear(token);
		} else if (!gap.equals(source.gap(token))) {
			unusual.put(token, gap);
		}
	}

	/** The profile says nothing about a gap at which it would break the line. */
	private String inPlaceOfBreak(int token) {
		boolean touches = source.is(token - 1, "(") || source.isAny(token, ".", ")");
		boolean opensBlock = source.is(token - 1, "{") && source.is(source.partner(token - 1) - 1, ";");
		boolean separates = source.isSpaced(token) || source.isAny(token - 1, ",", ";", ":") || opensBlock;
		return separates && !touches ? " " : "";
	}

	/** The profile spaces the head of a statement in every pass, so it would take any other padding back. */
	boolean isFree(int token) {
		return free.get(token) && (plan.has(token, Plan.SPACES) || brokenByProfile.get(token));
	}

	/** The tokens that have another space before them than the profile's, in order. */
	Set<Integer> unusual() {
		return unusual.keySet();
	}

	String wanted(int token) {
		return unusual.getOrDefault(token, source.gap(token));
	}
}
