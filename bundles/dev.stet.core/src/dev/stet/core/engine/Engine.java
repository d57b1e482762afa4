package dev.stet.core.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import dev.stet.core.rules.Rules;
import dev.stet.core.rules.shared.Region;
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
 * the kept text. The result is checked ({@link TokenCheck}) and cut into {@link SmallEdits}. A method that cannot do
 * its job throws a {@link Refusal}.
 */
public final class Engine {
	private final Profile profile;
	private final List<Settings> settings;
	private final Stock stock;
	private final Finder finder;

	/** Given several settings, it keeps whatever any of them keeps. */
	public Engine(Profile profile, List<Settings> settings) {
		this(profile, settings, Rules.ALL, Stock::jdt);
	}

	Engine(Profile profile, List<Settings> settings, Rules rules, Stock stock) {
		this(new Finder(profile,
				settings.stream().filter(Settings::isAnyOn).toList(), rules,
				stock, null));
	}

	private Engine(Finder finder) {
		this.finder = finder;
		profile = finder.profile();
		settings = finder.settings();
		stock = finder.stock();
	}

	/** An engine for a text that is cut from another, whose habits count. */
	Engine judgingBy(Source model) {
		return new Engine(new Finder(profile, settings, finder.rules(), stock, model));
	}

	/** Whether settings could make a difference. JDT asks for such one-line snippets by the hundred. */
	public static boolean canHoldLayout(Request request) {
		String text = request.text();
		return Kinds.isFile(request.kind()) || Lines.endOfLine(text, 0) < text.length() || text.contains("/*");
	}

	/** Formats all of the selection or none of it. */
	public List<Edit> format(Request request) {
		return Limits.guard(request.text(), profile.tabWidth(), source -> format(source, request));
	}

	/**
	 * Leaves the members of a file alone that have a syntax error or derail the stock formatter, and formats the
	 * others.
	 *
	 * @param thorough whether to look for syntax errors also where they could hide no layout
	 */
	public Outcome formatWhatItCan(Request request, boolean thorough) {
		return Limits.guard(request.text(), profile.tabWidth(), source -> {
			if (settings.isEmpty() || !Kinds.isFile(request.kind())) {
				return new Outcome(format(source, request), List.of());
			}
			try {
				if (thorough) {
					checkSyntax(source, request.kind());
				}
				return new Outcome(format(source, request), List.of());
			} catch (Refusal refusal) {
				return new Salvage(this, finder, source, request).format(refusal);
			}
		});
	}

	private List<Edit> format(Source source, Request given) {
		if (settings.isEmpty() || !canHoldLayout(given)) {
			return checked(source, stock.format(profile, given));
		}
		Findings findings = finder.find(source, given);
		if (given.isWhole()) {
			return format(findings, given);
		}
		List<Edit> edits = format(findings, given.with(given.selection().withWholeTextBlocks(source)));
		return edits.isEmpty() ? edits
				: Restraint.apply(source, edits, format(findings, given.forAllOf(source.text())));
	}

	private List<Edit> format(Findings findings, Request request) {
		return findings.regions().isEmpty() ? checked(findings.source(), formatPlainly(findings, request))
				: new Settling(finder, request).format(findings);
	}

	private static List<Edit> checked(Source source, List<Edit> edits) {
		if (!edits.isEmpty()) {
			TokenCheck.verify(source, new Tokens(Edit.apply(source.text(), edits)));
		}
		return edits;
	}

	/** For a text in which the rules have found nothing. */
	private List<Edit> formatPlainly(Findings findings, Request request) {
		if (!TidyImports.canBeSpared(profile, request)) {
			return stock.format(findings.profile(), request);
		}
		StandIn standIn = Focus.EVERYTHING.standIn(findings.source(), request.lineSeparator());
		return standIn.formatPlainly(stock, findings.profile(), request);
	}

	/** The marked regions, and the detected ones that the stock formatter would not have written so, in order. */
	public List<Region> explain(Request request) {
		if (settings.isEmpty()) {
			return List.of();
		}
		return Limits.guard(request.text(), profile.tabWidth(), source -> {
			Findings findings = finder.find(source, request);
			StockChanges changes = new StockChanges(stock, findings.profile(), request);
			return findings.regions().stream().filter(changes::affect).sorted(Comparator.comparingInt(Region::start))
					.toList();
		});
	}

	/** Works on what the rules find in a text, within the engine's limits. Empty if every rule is off. */
	public <T> Optional<T> withFindings(Request request, Function<Findings, T> work) {
		return settings.isEmpty() ? Optional.empty()
				: Optional.of(Limits.guard(request.text(), profile.tabWidth(),
						source -> work.apply(finder.find(source, request))));
	}

	/** Formatting parses only what could hold a layout; this finds a syntax error anywhere. */
	public void checkSyntax(Request request) {
		Limits.guard(request.text(), profile.tabWidth(), source -> checkSyntax(source, request.kind()));
	}

	private Parser.Parse checkSyntax(Source source, int kind) {
		source.requireWellFormed();
		return Parser.parse(Excerpt.of(source), kind, profile);
	}
}
