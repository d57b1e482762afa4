package dev.stet.core.engine.shortcuts;

import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

import dev.stet.core.engine.check.SecondLook;
import dev.stet.core.engine.find.Finder;
import dev.stet.core.engine.find.Findings;
import dev.stet.core.engine.plan.Plan;
import dev.stet.core.engine.stock.Sparing;
import dev.stet.core.engine.stock.StandIn;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.source.Source;
import dev.stet.core.text.Request;

/** The short cuts that an engine takes. Each method gives the plain path's answer for one that is off. */
public record ShortCuts(Set<ShortCut> taken) {

	public static final ShortCuts ALL = new ShortCuts(Set.of(ShortCut.values()));

	/** The tokens to parse. */
	public BitSet parsed(Finder finder, Source source) {
		if (taken.contains(ShortCut.PARTIAL_PARSE)) {
			return finder.rules().needed(source, finder.settings());
		}
		BitSet all = new BitSet();
		all.set(0, source.count());
		return all;
	}

	public Sparing sparing(Plan plan, Request request) {
		Sparing imports = imports(plan.findings(), request, plan::holds);
		return taken.contains(ShortCut.KEPT_BRACKETS) && !plan.findings().formatsSpaces()
				? imports.or(new KeptBrackets(plan))
				: imports;
	}

	/** Amid columns there always is a further pass, and so it looks only where it has to. */
	public Sparing sparingAgain(SecondLook look, Plan next, Request request) {
		if (!taken.contains(ShortCut.FOCUS) || !look.plan().findings().amidColumns()) {
			return sparing(next, request);
		}
		BitSet watched = look.tokensOf(region -> true);
		watched.or(next.findings().tokensOf(region -> true));
		return new Focus(next.source(), watched).or(sparing(next, request));
	}

	/** A stand-in of which the stock formatter changes the kept code as it would in the source. */
	public StandIn focus(Findings findings, Request request) {
		Source source = findings.source();
		return StandIn.of(source, request.lineSeparator(),
				!taken.contains(ShortCut.FOCUS) ? Sparing.NONE
						: new Focus(source, findings.tokensOf(region -> !region.keeps(Keeps.COMMENTS)))
								.or(imports(findings, request, token -> false)));
	}

	private Sparing imports(Findings findings, Request request, IntPredicate held) {
		return taken.contains(ShortCut.TIDY_IMPORTS) && TidyImports.canBeSpared(findings.profile(), request)
				? new TidyImports(findings.source(), request.lineSeparator(), held)
				: Sparing.NONE;
	}

	/** False says nothing: the whole second look follows. */
	public boolean confirms(SecondLook look, Finder finder, Request again) {
		return taken.contains(ShortCut.GLANCE) && new Glance(look, finder).confirms(again);
	}

	/** A smaller text in which the selection comes out the same, if there is one. */
	public Optional<StandIn> window(Finder finder, Source source, Request request) {
		return taken.contains(ShortCut.WINDOW) ? Window.round(request, source, finder) : Optional.empty();
	}
}
