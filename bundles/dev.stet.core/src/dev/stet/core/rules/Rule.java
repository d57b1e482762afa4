package dev.stet.core.rules;

import java.util.List;

import dev.stet.core.settings.RuleId;

/** Finds one kind of deliberate layout. A rule has no state and knows nothing of edits. */
public interface Rule {
	List<Rule> ALL = List.of(
			new MarkersRule(),
			new NextMarkerRule(),
			new ColumnsRule(),
			new OneLinersRule(),
			new ArraysRule(),
			new StringsRule(),
			new ChainsRule(),
			new ListsRule(),
			new CommentsRule());

	RuleId id();

	List<Region> find(Page page);
}
