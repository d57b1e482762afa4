package dev.stet.core.restore;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import dev.stet.core.engine.find.Findings;
import dev.stet.core.engine.stock.Indenter;
import dev.stet.core.engine.weave.TokenMover;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/** The layouts of an earlier text, and where their tokens are in the present one. */
record Comparison(Findings findings, List<Piece> pieces, Counterparts counterparts, Indenter indenter) {
	static Comparison of(Findings findings, Source present) {
		return new Comparison(findings, Piece.in(findings), new Counterparts(findings.source(), present),
				new Indenter(findings.profile()));
	}

	/** The same earlier text beside the present one with these edits. */
	Comparison after(List<Edit> edits) {
		return edits.isEmpty() ? this
				: of(findings, new Source(Edit.apply(present().text(), edits), indenter.tabWidth()));
	}

	Source earlier() {
		return findings.source();
	}

	Source present() {
		return counterparts.present().source();
	}

	/** Turns the indentation of a line of a piece into what it must be below a first line with this indentation. */
	UnaryOperator<String> mover(Piece piece, String newBase) {
		Source source = earlier();
		String oldBase = Lines.indentation(source.text(), source.start(source.firstOnLine(piece.first())));
		if (piece.fixed() || oldBase.equals(newBase)) {
			return UnaryOperator.identity();
		}
		boolean onTabStops = IntStream.rangeClosed(piece.first(), piece.last()).filter(source::startsLine)
				.allMatch(row -> (source.column(row) - source.indent(piece.first())) % indenter.tabWidth() == 0);
		// A comment in the first column belongs there.
		return indentation -> indentation.isEmpty() && !oldBase.isEmpty() ? ""
				: indenter.move(indentation, oldBase, newBase, onTabStops);
	}

	/** Replaces what an earlier atom has become by its earlier text, with the later lines moved. */
	Edit copyText(int atom, UnaryOperator<String> mover) {
		Atoms now = counterparts.present();
		int other = counterparts.presentAtom(atom);
		return new Edit(now.start(other), now.end(other), movedText(atom, mover));
	}

	String movedText(int atom, UnaryOperator<String> mover) {
		Atoms old = counterparts.earlier();
		return TokenMover.move(old.text(atom), earlier().kind(old.first(atom)), mover);
	}

	/** The white space before an earlier atom, with its indentation moved. */
	String movedGap(int atom, UnaryOperator<String> mover) {
		String gap = counterparts.earlier().gap(atom);
		int line = Lines.startOfLine(gap, gap.length());
		return line == 0 ? gap : gap.substring(0, line) + mover.apply(gap.substring(line));
	}

	/** That of the line of a present atom. */
	String indentationAt(int atom) {
		return Lines.indentation(present().text(),
				present().start(present().firstOnLine(counterparts.present().first(atom))));
	}

	/** The present lines of a region, from the first of its tokens that is left to the last. */
	IntSummaryStatistics presentLines(Region region) {
		return counterparts.presentOf(earlier().at(region.start()), earlier().at(region.end() - 1)).map(present()::line)
				.summaryStatistics();
	}
}
