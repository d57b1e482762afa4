package dev.stet.core.restore;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

import org.eclipse.jface.text.IRegion;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.check.SmallEdits;
import dev.stet.core.engine.check.TokenCheck;
import dev.stet.core.engine.find.Findings;
import dev.stet.core.engine.request.Edit;
import dev.stet.core.engine.request.Request;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.salvage.Blanking;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Refusal;
import dev.stet.core.source.Source;
import dev.stet.core.source.Tokens;

/**
 * Restores the layouts of an earlier text in the present one. It changes white space only, and leaves what the author
 * has changed. Half-typed code is fine. Other failures are a {@link Refusal}.
 */
public record Restorer(Engine engine, String earlier) {
	/** Lines up the rows that edits have put out of line, in the layouts at the request's selection. */
	public Restoration lineUp(Request request) {
		return hasSameWords(request.text()) ? Restoration.NONE : restore(request, false);
	}

	/** The same, and gives a layout or comment that the stock formatter has flattened its earlier shape. */
	public Restoration restore(Request request) {
		return restore(request, true);
	}

	/** Takes all changes of indentation in layouts for a tool's work. A layout follows its first line. */
	public List<Edit> undoIndenting(Request request) {
		return compare(request,
				comparison -> checked(comparison.present(), Edit.apply(request.text(), Reindenting.edits(comparison))))
				.orElse(List.of());
	}

	/** Then the text was at most formatted, which also adds and removes the stars and slashes of comments. */
	private boolean hasSameWords(String text) {
		return Arrays.equals(words(earlier), words(text));
	}

	private static int[] words(String text) {
		return text.chars().filter(c -> !Character.isWhitespace(c) && c != '*' && c != '/').toArray();
	}

	private Restoration restore(Request request, boolean unflattens) {
		return compare(request, comparison -> {
			Map<Region, Boolean> flattened = new IdentityHashMap<>();
			List<Edit> shapes = !unflattens ? List.of()
					: Unflattening.edits(comparison, text -> byStock(comparison, request.forAllOf(text)),
							region -> flattened.put(region, true));
			Comparison next = shapes.isEmpty() ? comparison
					: Comparison.of(comparison.findings(),
							new Source(Edit.apply(request.text(), shapes), comparison.indenter().tabWidth()));
			String text = lineUp(next, selected(comparison, request), request,
					region -> flattened.putIfAbsent(region, false));
			List<Restoration.Broken> layouts = flattened.entrySet().stream()
					.map(one -> new Restoration.Broken(comparison.presentLines(one.getKey()).getMin() + 1,
							one.getKey().rule(), one.getValue()))
					.distinct()
					.sorted(Comparator.comparingInt(Restoration.Broken::line).thenComparing(Restoration.Broken::rule))
					.toList();
			return new Restoration(checked(comparison.present(), text), layouts);
		}).orElse(Restoration.NONE);
	}

	private String lineUp(Comparison comparison, Predicate<Region> wanted, Request request, Consumer<Region> changed) {
		Source present = comparison.present();
		Engine markers = new Engine(engine.finder().with(engine.finder().rules().only(RuleId::isMarked)),
				engine.stock(), engine.shortCuts());
		Optional<Findings> found = findings(markers, request.forAllOf(present.text()));
		if (found.isEmpty()) {
			// Nobody can tell which code is marked.
			return present.text();
		}
		// Blanking keeps the offsets, but not the numbers of the tokens.
		BitSet marked = new BitSet();
		found.get().regions().stream().filter(region -> region.isMarked())
				.forEach(region -> marked.set(present.at(region.start()), present.at(region.end() - 1) + 1));
		return Edit.apply(present.text(), LiningUp.edits(comparison, wanted, marked, changed));
	}

	/** A new row is next to its layout, and may be all that is selected. */
	private static Predicate<Region> selected(Comparison comparison, Request request) {
		if (request.isWhole()) {
			return region -> true;
		}
		Source present = comparison.present();
		BitSet lines = new BitSet();
		for (IRegion region : request.selection().regions()) {
			lines.set(Math.max(0, present.lineAt(region.getOffset()) - 1),
					present.lineAt(region.getOffset() + region.getLength()) + 2);
		}
		Map<Region, Boolean> known = new IdentityHashMap<>();
		return region -> known.computeIfAbsent(region, unused -> {
			IntSummaryStatistics span = comparison.presentLines(region);
			return span.getCount() > 0 && !lines.get(span.getMin(), span.getMax() + 1).isEmpty();
		});
	}

	private String byStock(Comparison comparison, Request request) {
		try {
			return Edit.apply(request.text(), engine.stock().format(comparison.findings().profile(), request));
		} catch (Refusal failure) {
			// Then it has flattened nothing here.
			return "";
		}
	}

	private <T> Optional<T> compare(Request request, Function<Comparison, T> work) {
		String old = earlier.replaceAll("\r\n?|\n", request.lineSeparator());
		if (old.equals(request.text())) {
			return Optional.empty();
		}
		return findings(engine, request.forAllOf(old)).filter(found -> !found.regions().isEmpty())
				.map(found -> engine.scan(request, present -> work.apply(Comparison.of(found, present))));
	}

	/** Empty for a text that is too broken to show its layouts. */
	private static Optional<Findings> findings(Engine engine, Request request) {
		try {
			return Blanking.withIntactCode(engine, request,
					intact -> engine.withFindings(intact, findings -> findings));
		} catch (Refusal refusal) {
			if (!refusal.isSyntaxError()) {
				throw refusal;
			}
			return Optional.empty();
		}
	}

	private static List<Edit> checked(Source present, String text) {
		if (text.equals(present.text())) {
			return List.of();
		}
		Tokens result = new Tokens(text);
		TokenCheck.verify(present, result);
		return SmallEdits.between(present, result, List.of());
	}
}
