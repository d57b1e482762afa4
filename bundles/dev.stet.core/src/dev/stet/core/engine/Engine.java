package dev.stet.core.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

import dev.stet.core.rules.Region;
import dev.stet.core.rules.Rule;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Excerpt;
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
	private static final int MOST_PASSES = 6;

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
		return Limits.guard(request.text(), profile.tabWidth(),
				source -> format(source, settings.isEmpty() || request.isWhole() ? request
						: request.with(request.selection().withWholeTextBlocks(source))));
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
		List<Edit> edits = formatAround(findings, request);
		if (request.isWhole() && !edits.isEmpty() && findings.areAllAtBlocks(edits)) {
			// Now and then the stock formatter writes a block otherwise than in the stand-in. What it wrote must stay.
			StockChanges changes = new StockChanges(stock, profile, request);
			if (findings.regions().removeIf(region -> findings.meetsBlock(region) && !changes.affect(region))) {
				return formatAround(findings, request);
			}
		}
		return edits;
	}

	private List<Edit> formatAround(Findings findings, Request request) {
		Source source = findings.source();
		Pass pass = new Pass(findings, request, profile);
		Tokens result = source;
		for (int passes = 1;; passes++) {
			String text = pass.run(stock);
			if (text.equals(result.text())) {
				break;
			}
			boolean inDoubt = passes < MOST_PASSES && request.isWhole() && pass.keepsDetectedCode();
			result = inDoubt ? new Source(text, profile.tabWidth()) : new Tokens(text);
			TokenCheck.verify(source, result);
			if (!(result instanceof Source placed && pass.displacesCode(placed))) {
				break;
			}
			// A region that has moved, or lost its neighbours, may no longer count. The next save must not be the one
			// to notice.
			Pass next = new Pass(find(placed, request), request.forAllOf(text), profile);
			if (pass.isConfirmedBy(next)) {
				break;
			}
			pass = next;
		}
		return result == source ? List.of() : SmallEdits.between(source, result);
	}

	private Findings find(Source source, Request request) {
		Findings findings = Findings.of(source, request.kind(), profile, settings, rules);
		if (profile.alignsColumns()) {
			// The profile's own columns look hand-made, and keeping them would disturb the rows that it aligns with
			// them.
			StockChanges changes = new StockChanges(stock, profile, request.forAllOf(source.text()));
			findings.regions().removeIf(region -> region.rule() != RuleId.DOC_COMMENTS && !changes.affect(region));
		}
		return findings;
	}

	/** The marked regions, and the detected ones that the stock formatter would not have written so, in order. */
	public List<Region> explain(Request request) {
		if (settings.isEmpty()) {
			return List.of();
		}
		return Limits.guard(request.text(), profile.tabWidth(), source -> {
			StockChanges changes = new StockChanges(stock, profile, request);
			return find(source, request).regions().stream().filter(changes::affect)
					.sorted(Comparator.comparingInt(Region::start)).toList();
		});
	}

	/** Formatting parses only what could hold a layout; this finds a syntax error anywhere. */
	public void checkSyntax(Request request) {
		Limits.guard(request.text(), profile.tabWidth(), source -> {
			source.requireWellFormed();
			return Parser.parse(Excerpt.of(source), request.kind(), profile);
		});
	}
}
