package dev.stet.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

import dev.stet.core.rules.Region;
import dev.stet.core.rules.Rule;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Kinds;
import dev.stet.core.source.Lines;
import dev.stet.core.source.Parser;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Refusal;
import dev.stet.core.source.Source;
import dev.stet.core.source.Tokens;

/**
 * Formats with a profile and keeps what the rules find. Safe for any number of threads.
 * <p>
 * The source is scanned and parsed once, and the rules report regions ({@link Findings}). These become flags on tokens
 * and gaps ({@link Plan}). The stock formatter runs on a {@link StandIn}, and the {@link Weaver} writes its text round
 * the kept text. The result is checked ({@link TokenCheck}) and cut into {@link SmallEdits}. Every method either
 * succeeds in full or throws a {@link Refusal}.
 */
public final class Engine {
	/** A further pass is rare, and a third rarer still. */
	private static final int MOST_PASSES = 3;

	private final Profile profile;
	private final List<Settings> settings;
	private final List<Rule> rules;
	private final Stock stock;

	/** Given several settings, it keeps whatever any of them keeps. */
	public Engine(Profile profile, List<Settings> settings) {
		this(profile, settings, Rule.ALL, Stock::jdt);
	}

	Engine(Profile profile, List<Settings> settings, List<Rule> rules, Stock stock) {
		this.profile = profile;
		this.settings = settings.stream().filter(one -> Arrays.stream(RuleId.values()).anyMatch(one::isOn)).toList();
		this.rules = rules;
		this.stock = stock;
	}

	/** Whether settings could make a difference. JDT asks for such one-line snippets by the hundred. */
	public static boolean canHoldLayout(Request request) {
		String text = request.text();
		return Kinds.isFile(request.kind()) || Lines.endOfLine(text, 0) < text.length() || text.contains("/*");
	}

	public List<Edit> format(Request request) {
		return Limits.guard(request.text(), profile.tabWidth(), source -> format(source, request));
	}

	private List<Edit> format(Source source, Request request) {
		Findings findings = settings.isEmpty() || !canHoldLayout(request) ? null : find(source, request);
		if (findings == null || findings.regions().isEmpty()) {
			List<Edit> edits = stock.format(profile, request);
			if (!edits.isEmpty()) {
				TokenCheck.verify(source, new Tokens(Edit.apply(source.text(), edits)));
			}
			return edits;
		}
		Pass pass = Pass.run(findings, request, profile, stock);
		for (int passes = 1; !pass.settled() && request.isWhole() && passes < MOST_PASSES; passes++) {
			Source next = new Source(pass.text(), profile.tabWidth());
			TokenCheck.verify(source, next);
			pass = Pass.run(find(next, request), request.forAllOf(pass.text()), profile, stock);
		}
		if (pass.text().equals(source.text())) {
			return List.of();
		}
		Tokens result = new Tokens(pass.text());
		TokenCheck.verify(source, result);
		return SmallEdits.between(source, result);
	}

	private Findings find(Source source, Request request) {
		return Findings.of(source, request.kind(), profile, settings, rules);
	}

	/** The marked regions, and the detected ones that the stock formatter would not have written so, in order. */
	public List<Region> explain(Request request) {
		if (settings.isEmpty()) {
			return List.of();
		}
		return Limits.guard(request.text(), profile.tabWidth(), source -> {
			List<Region> regions = new ArrayList<>(find(source, request).regions());
			List<Region> marked = regions.stream().filter(region -> region.rule().isMarked()).toList();
			if (marked.size() < regions.size()) {
				NavigableMap<Integer, Edit> changes = stockChanges(request);
				regions.removeIf(region -> !region.rule().isMarked() && !isChanged(region, changes));
			}
			regions.sort(Comparator.comparingInt(Region::start));
			return regions;
		});
	}

	/** By their ends. If the stock formatter fails, it counts as changing everything. */
	private NavigableMap<Integer, Edit> stockChanges(Request request) {
		NavigableMap<Integer, Edit> changes = new TreeMap<>();
		try {
			stock.format(profile, request).forEach(edit -> changes.put(edit.end(), edit));
		} catch (Refusal refusal) {
			changes.put(request.text().length(), new Edit(0, request.text().length(), ""));
		}
		return changes;
	}

	private static boolean isChanged(Region region, NavigableMap<Integer, Edit> changes) {
		Integer end = changes.higherKey(region.start());
		return end != null && changes.get(end).start() < region.end();
	}

	/** Formatting parses only what could hold a layout; this finds a syntax error anywhere. */
	public void checkSyntax(Request request) {
		Limits.guard(request.text(), profile.tabWidth(),
				source -> Parser.parse(request.text().toCharArray(), request.kind(), profile));
	}
}
