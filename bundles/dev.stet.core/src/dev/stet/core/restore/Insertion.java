package dev.stet.core.restore;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;

import dev.stet.core.engine.stock.Indenter;
import dev.stet.core.settings.Profile;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.core.text.TextLines;

/**
 * Indents a line break or a pasted text where JDT would put it out of line. It does not ask the rules: the rows of any
 * wrapped statement are the best guide for one more.
 */
public final class Insertion {
	/** The lines that it reads on each side: a row, and the line that makes it one. */
	static final int REACH = 2;

	private final Profile profile;
	private final Indenter indenter;
	private final String text;
	private final Edit asked;
	private final TextLines pasted;
	private final Line line;
	/** Whether only indentation is before it on its line. */
	private final boolean beginsLine;
	/** Whether only blanks follow it on its line. */
	private final boolean endsLine;

	Insertion(Profile profile, String text, Edit asked) {
		this.profile = profile;
		this.text = text;
		this.asked = asked;
		indenter = new Indenter(profile);
		pasted = new TextLines(asked.text());
		line = Line.at(text, asked.start());
		beginsLine = Lines.skipBlanks(text, line.start()) >= asked.start();
		endsLine = Lines.skipBlanks(text, asked.end()) == Lines.endOfLine(text, asked.end());
	}

	/** At the end of a line that goes on in a deeper row, the new line gets the column of that row. */
	Optional<Edit> ofLineBreak(Supplier<Edit> byJdt) {
		Line below = line.below();
		if (!endsLine || indenter.width(below.indentation()) <= indenter.width(line.indentation()) || !below.isRow()) {
			return Optional.empty();
		}
		// JDT is slow here, and is needed only to close a brace.
		Edit stock = line.words().contains("{") ? byJdt.get() : new Edit(asked.start(), line.end(), asked.text());
		return Optional.of(
				stock.text().isBlank() ? new Edit(stock.start(), stock.end(), asked.text() + below.indentation())
						: stock);
	}

	/** Rows take the column of their new siblings. A wrapped statement moves as one piece to where JDT puts it. */
	Optional<Edit> ofPaste(Supplier<Edit> byJdt, Stream<String> origins) {
		int first = IntStream.range(0, pasted.count()).filter(number -> !pasted.words(number).isEmpty()).findFirst()
				.orElseThrow();
		// JDT shifts all lines as far as it shifts the second, which it takes for a plain wrapped line.
		boolean beginsWrapped = first + 1 < pasted.count() && !pasted.words(first + 1).isEmpty()
				&& Line.at(asked.text(), pasted.start(first)).goesOn();
		return sibling(first).map(Line::indentation)
				.or(() -> beginsWrapped ? Optional.of(indentationBy(byJdt.get(), first)) : Optional.empty())
				.map(column -> moved(first, first == 0 ? origin(origins) : pasted.indentation(first), column));
	}

	/** The row above or below, if whole lines are put between two lines of a statement. */
	private Optional<Line> sibling(int first) {
		Line above = beginsLine ? line.above() : line;
		Line last = Line.at(text, asked.end());
		boolean isWholeLines = (beginsLine || first > 0) && (endsLine || endsWithLineBreak());
		if (!isWholeLines || !above.goesOn()) {
			return Optional.empty();
		}
		List<Line> rows = Stream.of(above, endsLine ? last.below() : last).filter(Line::isRow).toList();
		String start = pasted.words(first).substring(0, 1);
		return rows.stream().filter(row -> row.words().startsWith(start)).findFirst()
				.or(() -> rows.stream().findFirst());
	}

	private boolean endsWithLineBreak() {
		return pasted.words(pasted.count() - 1).isEmpty();
	}

	private String indentationBy(Edit stock, int first) {
		return new TextLines(text.substring(line.start(), stock.start()) + stock.text()).indentation(first);
	}

	private Edit moved(int first, String base, String column) {
		List<Edit> edits = IntStream.range(first == 0 && !beginsLine ? 1 : first, pasted.count())
				.filter(number -> !pasted.words(number).isEmpty())
				// A comment in the first column belongs there.
				.filter(number -> number == first || !asked.text().startsWith("//", pasted.start(number)))
				.mapToObj(number -> pasted.indent(number,
						number == first ? column : indenter.move(pasted.indentation(number), base, column, false)))
				.toList();
		String rows = Edit.apply(asked.text(), edits);
		boolean pushesLineDown = beginsLine && endsWithLineBreak() && asked.start() > line.start();
		String itsIndentation = text.substring(line.start(), asked.start());
		return new Edit(beginsLine ? line.start() : asked.start(), asked.end(),
				pushesLineDown ? rows.substring(0, Lines.startOfLine(rows, rows.length())) + itsIndentation : rows);
	}

	/** The indentation that the first line had where it came from. A selection seldom takes it in. */
	private String origin(Stream<String> origins) {
		if (pasted.count() == 1 || !pasted.indentation(0).isEmpty() && beginsLine) {
			return pasted.indentation(0);
		}
		return origins.filter(origin -> origin.contains(asked.text()))
				.map(origin -> Lines.indentation(origin, origin.indexOf(asked.text()))).findFirst()
				.orElseGet(this::likelyOrigin);
	}

	/**
	 * That of a later line which closes its bracket or follows its statement, or else one continuation less than the
	 * second line's.
	 */
	private String likelyOrigin() {
		Source source = new Source(asked.text(), profile.tabWidth());
		int second = source.lastOnLine(0) + 1;
		for (int token = second; token < source.count(); token = source.lastOnLine(token) + 1) {
			boolean closes = source.partner(token) >= 0 && source.partner(token) < second && source.is(token, "}");
			boolean follows = source.enclosing(token) < 0 && source.isAny(source.previousCode(token), ";", "}");
			if (closes || follows || source.is(0, ".") && source.is(token, ".")) {
				return pasted.indentation(source.line(token));
			}
		}
		return second >= source.count() ? ""
				: indenter.widen(pasted.indentation(source.line(second)), -profile.continuationWidth());
	}

	/**
	 * The edit that a line break or a paste must be to keep rows in line. Empty if JDT's will do. It reads only the
	 * lines nearby, so its time does not depend on the file.
	 *
	 * @param byJdt   gives what JDT makes of it
	 * @param origins the texts that it may have been cut or copied from
	 */
	public static Optional<Edit> into(Profile profile, IDocument document, Edit asked, Supplier<Edit> byJdt,
			Stream<String> origins) throws BadLocationException {
		int start = document.getLineOffset(Math.max(0, document.getLineOfOffset(asked.start()) - REACH));
		IRegion last = document.getLineInformation(
				Math.min(document.getNumberOfLines() - 1, document.getLineOfOffset(asked.end()) + REACH));
		Insertion insertion = new Insertion(profile, document.get(start, last.getOffset() + last.getLength() - start),
				asked.shifted(-start));
		Supplier<Edit> nearby = () -> byJdt.get().shifted(-start);
		return (asked.text().isBlank() ? insertion.ofLineBreak(nearby) : insertion.ofPaste(nearby, origins))
				.map(edit -> edit.shifted(start));
	}
}
