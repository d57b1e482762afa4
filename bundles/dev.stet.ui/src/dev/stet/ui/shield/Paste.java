package dev.stet.ui.shield;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import dev.stet.core.engine.request.Edit;
import dev.stet.core.engine.stock.Indenter;
import dev.stet.core.source.Lines;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Source;
import dev.stet.ui.editor.JavaFile;

/** One paste, and what it has to be for the layouts in it and round it. */
final class Paste {

	private final JavaFile file;
	private final Edit asked;
	private final CutText cut;
	private final String text;
	private final TextLines pasted;
	private final int lineStart;
	/** Whether only indentation stands before it on its line. */
	private final boolean beginsLine;

	Paste(JavaFile file, Edit asked, CutText cut) {
		this.file = file;
		this.asked = asked;
		this.cut = cut;
		text = file.document().get();
		pasted = new TextLines(asked.text());
		lineStart = Lines.startOfLine(text, asked.start());
		beginsLine = Lines.skipBlanks(text, lineStart) >= asked.start();
	}

	/** Empty if it is JDT's business. */
	Optional<Edit> shielded(Supplier<Edit> byJdt) {
		boolean endsLine = pasted.words(pasted.count() - 1).isEmpty()
				|| Lines.skipBlanks(text, asked.end()) == Lines.endOfLine(text, asked.end());
		Optional<Edit> row = endsLine && (beginsLine || pasted.words(0).isEmpty()) ? asRows() : Optional.empty();
		return row.isPresent() || pasted.count() == 1 ? row : asLayouts(byJdt);
	}

	private Optional<Edit> asRows() {
		TextLines lines = new TextLines(text);
		int above = lines.lineAt(asked.start()) - (beginsLine ? 1 : 0);
		int below = lines.lineAt(asked.end())
				+ (Lines.skipBlanks(text, asked.end()) == Lines.endOfLine(text, asked.end()) ? 1 : 0);
		int first = firstWritten();
		Layouts layouts = Layouts.of(file, text);
		return layouts.withRows(above, below).filter(piece -> !(lines.words(above).endsWith("{")
				&& lines.words(below).startsWith("}") && piece.first() < above)).flatMap(piece -> {
					// A sibling begins as the row does; a first line and a closing bracket are none.
					List<Integer> rows = IntStream.of(above, below)
							.filter(line -> (line > piece.first() || lines.words(line).endsWith(";"))
									&& !lines.words(line).matches("[)}\\]].*"))
							.boxed().toList();
					return rows.stream()
							.filter(line -> lines.words(line).startsWith(pasted.words(first).substring(0, 1)))
							.findFirst().or(() -> rows.stream().findFirst());
				}).map(model -> moved(first, lines.indentation(model), new Indenter(layouts.profile())));
	}

	private Edit moved(int first, String column, Indenter indenter) {
		String base = first == 0 ? origin() : pasted.indentation(first);
		List<Edit> edits = IntStream.range(first == 0 && !beginsLine ? 1 : first, pasted.count())
				.filter(line -> !pasted.words(line).isEmpty())
				// A comment in the first column belongs there.
				.filter(line -> line == first || !asked.text().startsWith("//", pasted.starts()[line]))
				.mapToObj(line -> pasted.indent(line,
						line == first ? column : indenter.move(pasted.indentation(line), base, column, false)))
				.toList();
		String rows = Edit.apply(asked.text(), edits);
		// The line that is pushed down keeps its indentation.
		boolean pushes = beginsLine && pasted.count() > 1 && pasted.words(pasted.count() - 1).isEmpty()
				&& asked.start() > lineStart;
		return new Edit(beginsLine ? lineStart : asked.start(), asked.end(), pushes
				? rows.substring(0, Lines.startOfLine(rows, rows.length())) + text.substring(lineStart, asked.start())
				: rows);
	}

	/** The indentation that the first line had where it came from. */
	private String origin() {
		if (!pasted.indentation(0).isEmpty() && beginsLine) {
			return pasted.indentation(0);
		}
		return cut.originOf(asked.text()).orElseGet(this::likelyOrigin);
	}

	/**
	 * That of a later line which closes its bracket or follows its statement, or else one continuation less than the
	 * second line's.
	 */
	private String likelyOrigin() {
		Profile profile = file.profile();
		Source source = new Source(asked.text(), profile.tabWidth());
		int second = source.lastOnLine(0) + 1;
		for (int token = second; token < source.count(); token = source.lastOnLine(token) + 1) {
			boolean closes = source.partner(token) >= 0 && source.partner(token) < second && source.is(token, "}");
			if (closes || source.enclosing(token) < 0 && source.isAny(source.previousCode(token), ";", "}")
					|| source.is(0, ".") && source.is(token, ".")) {
				return pasted.indentation(source.line(token));
			}
		}
		return second >= source.count() ? ""
				: new Indenter(profile).widen(pasted.indentation(source.line(second)), -profile.continuationWidth());
	}

	/**
	 * The layouts are looked for in the text as it would be with the first line at its old depth. JDT only says where
	 * that line goes.
	 */
	private Optional<Edit> asLayouts(Supplier<Edit> byJdt) {
		String head = pasted.words(0).isEmpty() ? text.substring(lineStart, asked.start())
				: origin() + text.substring(lineStart, asked.start()).stripLeading();
		String verbatim = Edit.apply(text, List.of(new Edit(lineStart, asked.end(),
				head + (beginsLine ? asked.text().substring(pasted.indentation(0).length()) : asked.text()))));
		int first = new TextLines(text).lineAt(asked.start());
		int last = first + pasted.count() - (pasted.words(pasted.count() - 1).isEmpty() ? 2 : 1);
		Layouts layouts = Layouts.of(file, verbatim);
		if (layouts.pieces().stream()
				.noneMatch(piece -> piece.first() >= first && piece.last() <= last && piece.last() > piece.first())) {
			return Optional.empty();
		}
		String column = new TextLines(Edit.apply(text, List.of(byJdt.get()))).indentation(first + firstWritten());
		return Optional.of(moved(firstWritten(), column, new Indenter(layouts.profile())));
	}

	private int firstWritten() {
		return IntStream.range(0, pasted.count()).filter(line -> !pasted.words(line).isEmpty()).findFirst()
				.orElseThrow();
	}
}
