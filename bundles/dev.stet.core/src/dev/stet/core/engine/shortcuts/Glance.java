package dev.stet.core.engine.shortcuts;

import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.Set;

import dev.stet.core.engine.check.SecondLook;
import dev.stet.core.engine.find.Finder;
import dev.stet.core.engine.find.Findings;
import dev.stet.core.engine.plan.Plan;
import dev.stet.core.rules.shared.Habits;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.ColumnMode;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.source.Source;
import dev.stet.core.text.Request;

/** Takes the second look only at the regions whose verdict may have changed, and only with their own rules. */
record Glance(SecondLook look, Finder finder) {

	boolean confirms(Request again) {
		Findings findings = look.plan().findings();
		if (findings.amidColumns()
				|| finder.settings().stream().anyMatch(one -> one.columns().mode() == ColumnMode.REPAIR)) {
			return false;
		}
		Habits before = findings.pages().get(0).habits();
		Habits after = finder.habits(look.result(), finder.settings().get(0));
		boolean sameSteps = finder.settings().size() == 1 && before.unit() == after.unit()
				&& before.continuation() == after.continuation();
		int[] counterparts = look.counterparts();
		Set<Region> doubtful = Collections.newSetFromMap(new IdentityHashMap<>());
		Set<RuleId> rules = EnumSet.noneOf(RuleId.class);
		for (Region region : findings.regions()) {
			// A sure sign holds wherever its statement stands, and whatever the margin.
			boolean steady = region.isSure()
					? sameSteps && (region.parts().size() == 1 || !isDisplaced(region, counterparts))
					: sameSteps && !region.needsNeighbours()
							&& (before.equals(after) || region.keeps(Keeps.SINGLE_LINES)) && !isDisplaced(region, counterparts);
			if (region.isDetectedCode() && !steady) {
				doubtful.add(region);
				rules.add(region.rule());
			}
		}
		if (doubtful.isEmpty()) {
			return true;
		}
		Findings found = finder.with(finder.rules().only(rule -> rule.isMarked() || rules.contains(rule)))
				.find(look.result(), again.kind(), look.tokensOf(doubtful::contains));
		return look.holds(new Plan(found, again.selection()), doubtful::contains);
	}

	private boolean isDisplaced(Region region, int[] counterparts) {
		Source source = look.plan().source();
		Source result = look.result();
		int last = source.lastOnLine(source.at(region.end() - 1));
		for (int token = source.at(region.start()); token <= last; token = look.plan().findings().syntax()
				.next(token)) {
			int now = counterparts[token];
			if (!source.isComment(token)
					&& (source.column(token) != result.column(now) || source.endsLine(token) != result.endsLine(now))) {
				return true;
			}
		}
		return false;
	}
}
