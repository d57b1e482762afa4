package dev.stet.core.restore;

import java.util.BitSet;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import dev.stet.core.settings.Profile;
import dev.stet.core.source.Source;
import dev.stet.core.text.Lines;

/** Writes edited code in the shape of its earlier layout, gap by gap. */
final class Reshaping {
	private final Comparison comparison;
	private final Atoms earlier;
	private final Atoms present;
	private final Source source;
	private final Likeness likeness;
	private final BitSet kept;
	private final UnaryOperator<String> mover;

	/** Of the row that is being written. */
	private String indentation = "";
	private int column;
	private int widest;
	private int breaks;

	Reshaping(Comparison comparison, Likeness likeness, BitSet kept, UnaryOperator<String> mover) {
		this.comparison = comparison;
		this.likeness = likeness;
		this.kept = kept;
		this.mover = mover;
		earlier = comparison.counterparts().earlier();
		present = comparison.counterparts().present();
		source = present.source();
	}

	/** The column at which the widest row ends, once it is written. */
	int widest() {
		return widest;
	}

	int breaks() {
		return breaks;
	}

	void write(Trial trial) {
		int[] shaped = likeness.models().entrySet().stream().filter(gap -> kept.get(gap.getValue()))
				.mapToInt(Map.Entry::getKey).toArray();
		if (shaped.length == 0) {
			return;
		}
		indentation = Lines.indentation(source.text(), present.start(shaped[0] - 1));
		column = source.endColumn(present.last(shaped[0] - 1));
		for (int atom = shaped[0]; atom <= shaped[shaped.length - 1]; atom = next(atom)) {
			int model = likeness.models().getOrDefault(atom, -1);
			String gap = present.gap(atom);
			if (model < 0 || kept.get(model)) {
				gap = lawful(atom, model < 0 ? newGap(atom) : gapLike(atom, model));
				trial.setGap(present, atom, gap);
			}
			writeText(trial, atom);
			advance(gap, atom);
		}
	}

	/** The statements of a block that is no part of the layout are left to the formatter. */
	private int next(int atom) {
		int closer = present.pastBrackets(atom);
		boolean isBlock = source.is(present.first(atom), "{") && closer > atom + 1
				&& IntStream.range(atom, closer).anyMatch(inner -> source.isAny(present.first(inner), ";", "->"));
		int model = likeness.models().getOrDefault(atom + 1, -1);
		boolean isBody = isBlock || likeness.placeOf(atom) >= 0
				&& comparison.findings().syntax().opensBody(earlier.first(likeness.placeOf(atom)));
		return isBody && closer > atom && (model < 0 || !kept.get(model)) ? closer : atom + 1;
	}

	private void writeText(Trial trial, int atom) {
		int place = likeness.placeOf(atom);
		if (place >= 0 && earlier.hasOwnLayout(place) && earlier.keys()[place] == present.keys()[atom]) {
			trial.setText(present, atom, comparison.movedText(place, mover));
		}
	}

	private void advance(String gap, int atom) {
		int line = Lines.startOfLine(gap, gap.length());
		indentation = line > 0 ? gap.substring(line) : indentation;
		breaks += line > 0 ? 1 : 0;
		String written = gap + present.text(atom);
		column = Lines.advance(column, written, 0, written.length(), comparison.indenter().tabWidth());
		widest = source.isComment(present.first(atom)) ? widest : Math.max(widest, column);
	}

	private String gapLike(int atom, int model) {
		boolean followsBracketOrComma = source.isAny(present.first(atom - 1), ",", "(", "{", "[");
		boolean hasSameSides = earlier.shape(model - 1).equals(present.shape(atom - 1))
				&& (followsBracketOrComma || earlier.shape(model).equals(present.shape(atom)));
		boolean closes = source.isCloser(present.first(atom));
		return breaks(earlier, model) || hasSameSides || closes ? comparison.movedGap(model, mover) : joined(atom);
	}

	/** What the stock formatter has wrapped only because the rows were joined is on one line again. */
	private String newGap(int atom) {
		if (!breaks(present, atom)) {
			return present.gap(atom);
		} else if (source.is(present.first(atom), "}") && source.isAny(present.first(atom - 1), ";", "}")) {
			return lineBreak(indentation);
		}
		int end = atom;
		while (end + 1 < present.count() && !breaks(present, end + 1)
				&& !breaks(earlier, likeness.models().getOrDefault(end + 1, -1))) {
			end++;
		}
		Profile profile = comparison.findings().profile();
		boolean fits = column + 1 + present.end(end) - present.start(atom) <= profile.margin();
		return fits ? joined(atom) : lineBreak(comparison.indenter().widen(indentation, profile.continuationWidth()));
	}

	private String joined(int atom) {
		boolean touches = source.isAny(present.first(atom), ".", ",", ";", ")", "]", "::")
				|| source.isAny(present.first(atom - 1), "(", "[", ".");
		return !breaks(present, atom) ? present.gap(atom) : touches ? "" : " ";
	}

	/** A line comment must end its line, and a comment keeps its own line or its place beside the code. */
	private String lawful(int atom, String gap) {
		boolean hasBreak = Lines.endOfLine(gap, 0) < gap.length();
		boolean isNewComment = source.isComment(present.first(atom)) && likeness.placeOf(atom) < 0;
		boolean followsNewComment = source.isComment(present.first(atom - 1)) && likeness.placeOf(atom - 1) < 0;
		if (!breaks(present, atom)) {
			return isNewComment ? present.gap(atom) : gap;
		}
		boolean needsBreak = source.isLineComment(present.last(atom - 1)) || isNewComment || followsNewComment;
		return needsBreak && !hasBreak ? lineBreak(indentation) : gap;
	}

	private String lineBreak(String indented) {
		return Lines.separator(source.text(), "\n") + indented;
	}

	private static boolean breaks(Atoms atoms, int atom) {
		return atom >= 0 && atoms.source().startsLine(atoms.first(atom));
	}
}
