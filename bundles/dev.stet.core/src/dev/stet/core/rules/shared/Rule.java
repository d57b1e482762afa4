package dev.stet.core.rules.shared;

import java.util.BitSet;
import java.util.List;

import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Source;

/** Finds one kind of deliberate layout. A rule has no state and knows nothing of edits. */
public interface Rule {
	RuleId id();

	/** Sets the tokens whose statements or members must be in the page's syntax. The rest may be left unparsed. */
	void markNeeded(Source source, Settings settings, BitSet tokens);

	List<Region> find(Page page);
}
