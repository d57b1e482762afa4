package dev.stet.core.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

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

	/** A further pass is rare, and a third rarer still. */
	private static final int MOST_PASSES = 6;
	/** Spaces and rows take turns, and the last round has to find nothing. */
	private static final int MOST_ROUNDS = 8;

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

	/** Spaces inside kept rows are formatted once the rows have settled. That can call for new passes in turn. */
	private List<Edit> stages(Findings findings, Request request) {
		Source source = findings.source();
		StockRun first = firstRun(findings, request);
		if (findings.regions().isEmpty()) {
			return TokenCheck.passed(source, first.formatPlainly());
		}
		Source result = passes(first, request);
		StockRun run = first;
		Request current = request;
		for (int round = 1; run.plan().findings().formatsSpaces(); round++) {
			Source before = run.plan().source();
			List<Edit> edits = result == before ? Respacing.edits(run) : SmallEdits.between(before, result, List.of());
			// The stock formatter need not settle on a selection that cuts a gap.
			if (edits.isEmpty() || round == MOST_ROUNDS && !request.isWhole()) {
				break;
			} else if (round == MOST_ROUNDS) {
				throw unsettled(source, before, edits);
			}
			current = current.after(edits);
			Source next = new Source(current.text(), finder.profile().tabWidth());
			TokenCheck.verify(source, next);
			run = firstRun(find(next, current), current);
			result = passes(run, current);
		}
		return result.text().equals(source.text()) ? List.of() : SmallEdits.between(source, result, first.proposed());
	}

	private StockRun firstRun(Findings findings, Request request) {
		Plan plan = new Plan(findings, request.selection());
		return new StockRun(stock, plan, request, shortCuts.sparing(plan, request));
	}

	/** Runs the stock formatter, weaves and checks, until a further pass would change nothing. */
	private Source passes(StockRun first, Request request) {
		Source source = first.plan().source();
		StockRun run = first;
		Source result = source;
		for (int passes = 1;; passes++) {
			String text = Weaver.weave(run);
			if (text.equals(result.text())) {
				break;
			} else if (passes > MOST_PASSES) {
				throw unsettled(source, result, SmallEdits.between(result, new Tokens(text), List.of()));
			}
			result = new Source(text, finder.profile().tabWidth());
			TokenCheck.verify(source, result);
			// A region that has moved, or lost its neighbours, may no longer count. The next save must not be the one
			// to notice.
			SecondLook look = new SecondLook(run.plan(), result);
			Request again = request.forAllOf(text);
			if (!request.isWhole() || !look.isDue() || shortCuts.confirms(look, finder, again)) {
				break;
			}
			Plan plan = new Plan(find(result, again), again.selection());
			if (look.isConfirmedBy(plan)) {
				break;
			}
			run = new StockRun(stock, plan, again, shortCuts.sparingAgain(look, plan, again));
		}
		return result;
	}

	/** A result that the next run changes would fail every check. The line is that of the same code in the source. */
	private static Refusal unsettled(Source source, Source latest, List<Edit> further) {
		int token = source.nextCode(-1);
		for (int passed = latest.nextCode(-1); passed < latest.count()
				&& latest.start(passed) < further.get(0).start(); passed = latest.nextCode(passed)) {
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
