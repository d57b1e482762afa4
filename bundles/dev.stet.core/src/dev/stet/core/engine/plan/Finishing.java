package dev.stet.core.engine.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

import org.eclipse.jface.text.IRegion;

import dev.stet.core.engine.find.Findings;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Source;
import dev.stet.core.source.Syntax;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Selection;

/**
 * Widens a selection so that it leaves nothing half done. Without this, a save that formats the edited lines would pass
 * and the check of the whole file would fail. That includes what is left of a layout that the edit has ended.
 */
public final class Finishing {
	private final Findings findings;
	private final Source source;
	private final Syntax syntax;
	private final BitSet selected = new BitSet();
	private final BitSet kept;
	private final List<IRegion> added = new ArrayList<>();

	private Finishing(Findings findings, Selection selection) {
		this.findings = findings;
		source = findings.source();
		syntax = findings.syntax();
		kept = findings.tokensOf(Region::isDetectedCode);
		for (IRegion region : selection.regions()) {
			int first = Math.max(0, source.at(region.getOffset()));
			int last = source.at(region.getOffset() + region.getLength() - 1);
			first += first < source.count() && source.end(first) <= region.getOffset() ? 1 : 0;
			if (region.getLength() > 0 && first <= last) {
				selected.set(first, last + 1);
			}
		}
	}

	public static Selection widen(Findings findings, Selection selection) {
		Finishing finishing = new Finishing(findings, selection);
		if (!findings.profile().alignsColumns()) {
			finishing.addLoneRows();
		}
		finishing.addStatements();
		finishing.addGaps();
		Selection widened = selection.with(findings.source().text(), finishing.added);
		finishing.added.clear();
		finishing.addCutTextBlocks(widened);
		return widened.with(findings.source().text(), finishing.added);
	}

	/** A row whose column has lost its other rows to the edit. */
	private void addLoneRows() {
		BitSet held = findings.tokensOf(region -> true);
		LoneRows.beside(source, selected).filter(row -> !held.get(row) && !selected.get(row)).toList()
				.forEach(row -> add(row, source.lastOnLine(row)));
	}

	private void addStatements() {
		for (Region region : findings.regions()) {
			if (region.keeps(Keeps.BLOCKS) && isTouched(source.at(region.start()), source.at(region.end() - 1))) {
				add(source.at(region.start()), source.at(region.end() - 1));
			}
		}
		for (Clause clause : syntax.clauses()) {
			boolean wrapped = !clause.breaks().stream().allMatch(syntax::closesBody);
			if (wrapped && isTouched(clause.first(), clause.last())) {
				add(clause.first(), source.withTrailingComments(clause.last()));
			}
		}
		findings.regions().stream().filter(Region::isDetectedCode).flatMap(region -> region.parts().stream())
				.forEach(part -> {
					if (part instanceof Part.Shape shape && isTouched(shape.first(), shape.last())) {
						add(shape.first(), shape.last());
					}
				});
	}

	/** A selection inside a body does not touch the statement around that body. */
	private boolean isTouched(int first, int last) {
		int next = selected.nextSetBit(first);
		for (int token = first; next >= 0 && next <= last && token <= last; token = syntax.next(token)) {
			if (selected.get(token)) {
				return true;
			}
		}
		return false;
	}

	private void add(int first, int last) {
		selected.set(first, last + 1);
		int start = source.startsLine(first) ? Lines.startOfLine(source.text(), source.start(first))
				: source.start(first);
		addOffsets(start, source.end(last));
	}

	private void addGaps() {
		for (int first = selected.nextSetBit(0); first >= 0; first = selected
				.nextSetBit(selected.nextClearBit(first))) {
			addGapBefore(first);
			addGapBefore(selected.nextClearBit(first));
		}
	}

	private void addGapBefore(int token) {
		if (token == 0 || token >= source.count() || !source.startsLine(token)) {
			return;
		}
		boolean mayJoinBrace = source.is(token - 1, "}") && source.isAny(token, "else", "catch", "finally");
		if (mayJoinBrace) {
			addOffsets(source.gapStart(token), source.start(token));
		} else if (kept.get(token - 1) || kept.get(token)) {
			// The empty lines alone. The line on the other side is not ours to indent.
			addOffsets(Lines.endOfLine(source.text(), source.gapStart(token)), selected.get(token) ? source.start(token)
					: Lines.startOfLine(source.text(), source.start(token)));
		}
	}

	private void addOffsets(int start, int end) {
		added.add(new org.eclipse.jface.text.Region(start, end - start));
	}

	/** Indenting only some lines of a text block would change its value. */
	private void addCutTextBlocks(Selection selection) {
		for (IRegion region : selection.regions()) {
			for (int bound : new int[] { region.getOffset(), region.getOffset() + region.getLength() }) {
				int token = source.at(bound - 1);
				if (token >= 0 && source.isTextBlock(token) && bound < source.end(token)) {
					addOffsets(source.start(token), source.end(token));
				}
			}
		}
	}
}
