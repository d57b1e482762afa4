package dev.stet.core.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.jface.text.IRegion;

import dev.stet.core.engine.Engine;
import dev.stet.core.merge.Markers.Variant;
import dev.stet.core.merge.Stretch.Kind;
import dev.stet.core.restore.Restorer;
import dev.stet.core.text.ConflictStyle;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Merged;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;
import dev.stet.core.text.Versions;

/**
 * Merges what two sides did to the words of a file, and then lays the result out. The rows of the base decide what
 * conflicts, so it does not matter how a side has wrapped or padded them. Any failure is a {@link Refusal}.
 */
public final class Merger {
	private final Engine engine;
	private final Request file;
	private final Versions<String> texts;
	private final Side ours;
	private final Side theirs;
	private final List<Stretch> stretches;
	private final MergeCheck check;

	/** @param texts with plain line ends */
	public Merger(Engine engine, String name, Versions<String> texts) {
		this.engine = engine;
		this.texts = texts;
		file = Request.ofFile(name, texts.ours());
		texts.all().forEach(text -> engine.checkSyntax(file.forAllOf(text)));
		Words base = new Words(texts.base(), new HashMap<>());
		ours = new Side(base, base.beside(texts.ours()));
		theirs = new Side(base, base.beside(texts.theirs()));
		stretches = Stretch.of(ours, theirs);
		check = new MergeCheck(texts,
				stretches.stream().skip(1).map(Stretch::spans)
						.map(spans -> new Versions<>(base.start(spans.base().start()),
								ours.words().start(spans.ours().start()), theirs.words().start(spans.theirs().start())))
						.toList());
	}

	public Merged merge(ConflictStyle style) {
		Draft draft = draftFor(Kind.OURS);
		if (draft.conflicts().isEmpty()) {
			check.verify(draft.text(), stretch -> false, Versions::ours);
			return new Merged(layOut(draft), 0);
		}
		Draft old = draftFor(Kind.UNCHANGED);
		return Markers.write(new Versions<>(new Variant(ours.base().beside(old.text()), old.conflicts()),
				variantOf(draft, Versions::ours), variantOf(draftFor(Kind.THEIRS), Versions::theirs)), style);
	}

	private Draft draftFor(Kind winner) {
		return new Draft(ours, theirs, stretches, winner, engine.finder().profile().tabWidth());
	}

	private Variant variantOf(Draft draft, Function<Versions<String>, String> winner) {
		check.verify(draft.text(), stretch -> stretches.get(stretch).kind() == Kind.CONFLICT, winner);
		Words words = ours.base().beside(draft.text());
		try {
			Words laidOut = words.beside(layOut(draft));
			// Formatting may write an entity into a comment, and then the conflicts would be elsewhere.
			return new Variant(Arrays.equals(words.keys(), laidOut.keys()) ? laidOut : words, draft.conflicts());
		} catch (Refusal oneSideOfAConflictNeedNotParse) {
			return new Variant(words, draft.conflicts());
		}
	}

	private String layOut(Draft draft) {
		Request request = file.forAllOf(draft.text());
		engine.checkSyntax(request);
		for (String side : List.of(texts.ours(), texts.theirs())) {
			request = request.after(new Restorer(engine, side).lineUp(request).edits());
		}
		String text = request.text();
		List<Edit> edits = engine.format(file.forAllOf(text));
		if (edits.isEmpty()) {
			return text;
		}
		Optional<Selection> touched = touchedLines(draft, text);
		boolean staysNear = touched
				.filter(lines -> edits.stream().allMatch(edit -> lines.contains(edit.start(), edit.end()))).isPresent();
		// A file that neither side has formatted is not formatted by a merge either.
		boolean takesAll = staysNear || isFormatted(texts.ours()) || isFormatted(texts.theirs());
		return Edit.apply(text,
				takesAll ? edits : touched.map(file.forAllOf(text)::with).map(engine::format).orElse(List.of()));
	}

	private boolean isFormatted(String text) {
		return engine.format(file.forAllOf(text)).isEmpty();
	}

	private Optional<Selection> touchedLines(Draft draft, String text) {
		Words words = ours.base().beside(text);
		BitSet offsets = new BitSet();
		draft.touched().stream().filter(word -> word < words.count()).map(words::rowOf).distinct()
				.map(row -> words.start(words.firstOf(row)))
				.forEach(start -> offsets.set(Lines.startOfLine(text, start),
						Math.min(text.length(), Lines.endOfLine(text, start) + 1)));
		List<IRegion> regions = new ArrayList<>();
		for (int start = offsets.nextSetBit(0); start >= 0; start = offsets.nextSetBit(offsets.nextClearBit(start))) {
			int end = offsets.nextClearBit(start);
			regions.add(new org.eclipse.jface.text.Region(start, end - start - (text.charAt(end - 1) == '\n' ? 1 : 0)));
		}
		return regions.isEmpty() ? Optional.empty() : Optional.of(new Selection(text, regions.toArray(IRegion[]::new)));
	}
}
