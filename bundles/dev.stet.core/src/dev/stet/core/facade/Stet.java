package dev.stet.core.facade;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.Limits;
import dev.stet.core.explain.Explanation;
import dev.stet.core.merge.Merger;
import dev.stet.core.restore.Insertion;
import dev.stet.core.restore.Restorer;
import dev.stet.core.rules.markers.MarkersRule;
import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.salvage.Blanking;
import dev.stet.core.salvage.Salvage;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Source;
import dev.stet.core.source.Tokens;
import dev.stet.core.text.ConflictStyle;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Kept;
import dev.stet.core.text.LineExplanation;
import dev.stet.core.text.Merged;
import dev.stet.core.text.Outcome;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.text.Restoration;
import dev.stet.core.text.Untagging;
import dev.stet.core.text.Versions;
import dev.stet.core.untag.EmptyComments;
import dev.stet.core.untag.NeedlessTags;

/**
 * The engine with one profile, as hosts see it. Safe for any number of threads. A method that cannot do its job throws
 * a {@link Refusal}.
 */
public final class Stet {
	public static final int MOST_CHARACTERS = Limits.MOST_CHARACTERS;

	final Engine engine;

	/** Given several settings, it keeps whatever any of them keeps. Given none, it is the stock formatter. */
	public Stet(Profile profile, List<Settings> settings) {
		this(new Engine(profile, settings));
	}

	public Stet(Engine engine) {
		this.engine = engine;
	}

	public Profile profile() {
		return engine.finder().profile();
	}

	public boolean hasRulesOn() {
		return !engine.finder().settings().isEmpty();
	}

	/** Formatting looks for a syntax error only where it could hide a layout. This finds one anywhere. */
	public void checkSyntax(Request request) {
		engine.checkSyntax(request);
	}

	/** Formats all of the selection or none of it. */
	public List<Edit> format(Request request) {
		return engine.format(request);
	}

	/**
	 * Formats a file except for the members that have a syntax error or derail the stock formatter.
	 *
	 * @param thorough whether to look for syntax errors everywhere
	 */
	public Outcome formatWhatItCan(Request request, boolean thorough) {
		return Salvage.formatWhatItCan(engine, request, thorough);
	}

	/** What is kept in the members that parse, in order. */
	public List<Kept> explain(Request request) {
		List<Region> regions = Blanking.withIntactCode(engine, request, intact -> Explanation.of(engine, intact));
		Source source = new Source(request.text(), 1);
		return regions.stream()
				.map(region -> new Kept(region.rule(), region.reason(), region.start(), region.end(),
						source.lineAt(region.start()) + 1, source.lineAt(region.end() - 1) + 1,
						region.verdict().has(Evidence.UNCLOSED_TAG)))
				.toList();
	}

	/** Why a line, counted from 1, is kept or not. Empty if the text has no such line. */
	public Optional<LineExplanation> explain(Request request, int line) {
		return Explanation.ofLine(engine, request, line);
	}

	/** Gives the layouts of an earlier text their shape back. */
	public Restoration restore(String earlier, Request request) {
		return new Restorer(engine, earlier).restore(request);
	}

	/** The same, also for layouts that were edited before another formatter flattened them. */
	public Restoration restoreEdited(String earlier, Request request) {
		return new Restorer(engine, earlier).restoreEdited(request);
	}

	/** @param indented whether the tool has also corrected the indentation of each line */
	public List<Edit> restoreAfterTool(String earlier, Request request, boolean indented) {
		return new Restorer(engine, earlier).afterTool(request, indented);
	}

	public List<Edit> restoreAfterIndenting(String earlier, Request request) {
		return new Restorer(engine, earlier).undoIndenting(request);
	}

	/** The lines from the first to the last, counted from 0, were moved or copied down by the distance. */
	public List<Edit> restoreAfterMove(String earlier, Request request, int first, int last, int distance) {
		return new Restorer(engine, earlier).undoIndenting(request, first, last, distance);
	}

	/** See {@link Insertion#into}. */
	public Optional<Edit> insert(IDocument document, Edit asked, Supplier<Edit> byJdt, Stream<String> origins)
			throws BadLocationException {
		return hasRulesOn() ? Insertion.into(profile(), document, asked, byJdt, origins) : Optional.empty();
	}

	/** Merges three texts with plain line ends, so that white space causes no conflict. */
	public Merged merge(String name, Versions<String> texts, ConflictStyle style) {
		return new Merger(engine, name, texts).merge(style);
	}

	public Untagging untag(Request request) {
		return NeedlessTags.remove(engine, request, marker -> true);
	}

	public Untagging removeEmptyComments(Request request) {
		return EmptyComments.remove(engine, request);
	}

	/** Whether the header of a source says that a tool wrote it. */
	public static boolean isGenerated(String text) {
		return MarkersRule.isGenerated(new Tokens(text));
	}
}
