package dev.stet.core.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.engine.check.Restraint;
import dev.stet.core.engine.check.SecondLook;
import dev.stet.core.engine.check.SmallEdits;
import dev.stet.core.engine.check.StockOutput;
import dev.stet.core.engine.check.TokenCheck;
import dev.stet.core.engine.find.Finder;
import dev.stet.core.engine.find.Findings;
import dev.stet.core.engine.plan.Finishing;
import dev.stet.core.engine.plan.Plan;
import dev.stet.core.engine.run.StockRun;
import dev.stet.core.engine.shortcuts.ShortCuts;
import dev.stet.core.engine.spacing.Respacing;
import dev.stet.core.engine.stock.Corrections;
import dev.stet.core.engine.stock.Stock;
import dev.stet.core.engine.stock.StockChanges;
import dev.stet.core.engine.weave.Weaver;
import dev.stet.core.rules.Rules;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Excerpt;
import dev.stet.core.source.Parser;
import dev.stet.core.source.Source;
import dev.stet.core.source.Tokens;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;

/**
 * Formats with a profile and keeps what the rules find. Safe for any number of threads. A method that cannot do its job
 * throws a {@link Refusal}.
 */
public record Engine(Finder finder, Stock stock, ShortCuts shortCuts) {

	/** A second pass is rare. Where spaces are formatted, they and the rows take turns, which needs more. */
	private static final int MOST_PASSES = 12;

	/** Given several settings, it keeps whatever any of them keeps. */
	public Engine(Profile profile, List<Settings> settings) {
		this(new Finder(profile, settings.stream().filter(Settings::isAnyOn).toList(), Rules.ALL, null),
				settings.stream().anyMatch(Settings::isAnyOn) ? Corrections::format : Stock::jdt, ShortCuts.ALL);
	}

	/** An engine for a text that is cut from another, whose habits count. */
	public Engine judgingBy(Source model) {
		return new Engine(finder.judgingBy(model), stock, shortCuts);
	}

	/** Formats all of the selection or none of it. */
	public List<Edit> format(Request request) {
		return scan(request, source -> {
			if (finder.settings().isEmpty() || !request.canHoldLayout()) {
				return TokenCheck.passed(source, stock.format(finder.profile(), request));
			}
			return shortCuts.window(finder, source, request)
					.map(window -> window.formatWith(masked -> judgingBy(source).formatAll(masked), request))
					.map(edits -> TokenCheck.passed(source, edits)).orElseGet(() -> format(source, request));
		});
	}

	private List<Edit> formatAll(Request request) {
		return format(new Source(request.text(), finder.profile().tabWidth()), request);
	}

	private List<Edit> format(Source source, Request request) {
		Findings findings = find(source, request);
		Supplier<List<Edit>> ofWhole = () -> StockOutput.spare(stock, findings, request.forAllOf(source.text()),
				this::stages);
		return request.isWhole() ? ofWhole.get()
				: Restraint.apply(source,
						stages(findings, request.with(Finishing.widen(findings, request.selection()))), ofWhole);
	}

	/** Goes through the stages, and again for as long as the rules may judge the result differently. */
	private List<Edit> stages(Findings findings, Request request) {
		Source source = findings.source();
		StockRun first = run(new Plan(findings, request.selection()), request);
		if (findings.regions().isEmpty()) {
			return TokenCheck.passed(source, first.formatPlainly());
		}
		Source result = source;
		StockRun run = first;
		for (int pass = 1; run != null; pass++) {
			String text = Weaver.weave(run);
			if (text.equals(result.text()) && findings.formatsSpaces()) {
				text = Edit.apply(text, Respacing.edits(run));
			}
			// The stock formatter need not settle on a selection that cuts a gap.
			if (text.equals(result.text()) || pass > MOST_PASSES && !request.isWhole()) {
				break;
			} else if (pass > MOST_PASSES) {
				throw unsettled(source, result, text);
			}
			result = new Source(text, finder.profile().tabWidth());
			TokenCheck.verify(source, result);
			run = runAgain(run, result);
		}
		return result.text().equals(source.text()) ? List.of() : SmallEdits.between(source, result, first.proposed());
	}

	private StockRun run(Plan plan, Request request) {
		return new StockRun(stock, plan, request, shortCuts.sparing(plan, request));
	}

	/**
	 * A region that has moved, lost its neighbours or got new spaces may no longer count, and the next save must not be
	 * the one to notice. Null if the result is final.
	 */
	private @Nullable StockRun runAgain(StockRun last, Source result) {
		Request request = last.request();
		boolean formatsSpaces = last.plan().findings().formatsSpaces();
		if (!request.isWhole() && !formatsSpaces) {
			return null;
		}
		Request again = request.isWhole() ? request.forAllOf(result.text())
				: request.after(SmallEdits.between(last.plan().source(), result, List.of()));
		if (formatsSpaces) {
			return run(new Plan(find(result, again), again.selection()), again);
		}
		SecondLook look = new SecondLook(last.plan(), result);
		if (!look.isDue() || shortCuts.confirms(look, finder, again)) {
			return null;
		}
		Plan plan = new Plan(find(result, again), again.selection());
		return look.isConfirmedBy(plan) ? null
				: new StockRun(stock, plan, again, shortCuts.sparingAgain(look, plan, again));
	}

	/** A result that the next run changes would fail every check. The line is that of the same code in the source. */
	private static Refusal unsettled(Source source, Source latest, String next) {
		int change = SmallEdits.between(latest, new Tokens(next), List.of()).get(0).start();
		int token = source.nextCode(-1);
		for (int passed = latest.nextCode(-1); passed < latest.count()
				&& latest.start(passed) < change; passed = latest.nextCode(passed)) {
			token = source.nextCode(token);
		}
		int line = source.lineAt(token < source.count() ? source.start(token) : source.text().length());
		return Refusal.ofStock(line + 1, "Formatting does not settle here, so each run would change it again", null);
	}

	private Findings find(Source source, Request request) {
		Findings findings = finder.find(source, request.kind(), shortCuts.parsed(finder, source));
		return findings.withoutColumnsOfProfile(new StockChanges(
				() -> shortCuts.focus(findings, request).formatPlainly(stock, findings.profile(), request)));
	}

	/** Works on what the rules find in a text. Empty if every rule is off. */
	public <T> Optional<T> withFindings(Request request, Function<Findings, T> work) {
		return finder.settings().isEmpty() ? Optional.empty()
				: Optional.of(scan(request, source -> work.apply(find(source, request))));
	}

	/** Formatting parses only what could hold a layout; this finds a syntax error anywhere. */
	public void checkSyntax(Request request) {
		scan(request, source -> {
			source.requireWellFormed();
			return Parser.parse(Excerpt.of(source), request.kind(), finder.profile());
		});
	}

	/** Works on the tokens of a text, within the {@link Limits}. */
	public <T> T scan(Request request, Function<Source, T> work) {
		return Limits.guard(request.text(), finder.profile().tabWidth(), work);
	}
}
