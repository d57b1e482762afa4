package dev.stet.core.rules.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.ColumnKind;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Source;

/** Finds adjacent lines that each hold several statements and are built alike, padded or not. */
final class StatementRows {

	private StatementRows() {
	}

	static List<Region> find(Page page) {
		Source source = page.source();
		List<Region> regions = new ArrayList<>();
		for (int first = 0; first < source.count(); first = source.lastOnLine(first) + 1) {
			List<ColumnKind> build = buildOf(page, first);
			if (build.size() < 2 || !page.settings().columns().kinds().contains(build.get(0))) {
				continue;
			}
			List<Integer> rows = new ArrayList<>(List.of(first));
			int next = below(source, first);
			for (; next >= 0 && continues(buildOf(page, next), build, rows.size() > 1); next = below(source, next)) {
				rows.add(next);
			}
			Verdict verdict = Verdict
					.of(rows.size() < page.settings().columns().minRows() ? Evidence.NO_SIBLING
							: Evidence.LIKE_LINES)
					.noteIf(rows.size() == 2 && !rows.stream().allMatch(page::fits), Evidence.TOO_LONG);
			if (page.keeps(RuleId.COLUMNS, first, source.lastOnLine(rows.get(rows.size() - 1)), verdict)) {
				regions.add(region(source, rows, verdict));
				first = rows.get(rows.size() - 1);
			}
		}
		return regions;
	}

	/** Once two rows have shown the build, a row may be shorter. */
	private static boolean continues(List<ColumnKind> row, List<ColumnKind> build, boolean shown) {
		boolean shorter = shown && row.size() > 1 && row.size() < build.size();
		return row.equals(shorter ? build.subList(0, row.size()) : build);
	}

	/** The code on the next line, past comments but not past a blank line; or -1. */
	private static int below(Source source, int first) {
		int next = source.nextCode(source.lastOnLine(first));
		return next < source.count() && source.startsLine(next) && IntStream.range(source.lastOnLine(first), next)
				.allMatch(token -> source.line(token + 1) <= source.endLine(token) + 1) ? next : -1;
	}

	/**
	 * What each statement of the line is; nothing unless the line is whole, plain statements with a space between them.
	 */
	private static List<ColumnKind> buildOf(Page page, int first) {
		Source source = page.source();
		int last = source.lastCodeOnLine(first);
		if (!holdsSeveralStatements(source, first, last) || page.marked().get(first)) {
			return List.of();
		}
		List<ColumnKind> build = new ArrayList<>();
		ColumnKind kind = ColumnKind.DECLARATIONS;
		for (int token = first; token <= last; token++) {
			if (source.isAny(token, "{", "if", "else", "for", "while", "case", "default", "import")) {
				return List.of();
			} else if (source.is(token, ";")) {
				if (token < last && !source.isSpaced(token + 1)) {
					return List.of();
				}
				build.add(kind);
				kind = ColumnKind.DECLARATIONS;
			} else if (kind == ColumnKind.DECLARATIONS && token > first) {
				kind = source.is(token, "(") ? ColumnKind.ARGUMENTS
						: Role.of(source, token) == Role.ASSIGNMENT ? ColumnKind.ASSIGNMENTS : kind;
			}
		}
		return build;
	}

	private static boolean holdsSeveralStatements(Source source, int first, int last) {
		if (!source.is(last, ";") || IntStream.range(first, last).noneMatch(token -> source.is(token, ";"))) {
			return false;
		}
		boolean beginsStatement = source.isWord(first) && source.isAny(source.previousCode(first), ";", "{", "}", ":");
		return beginsStatement && source.enclosing(first) == source.enclosing(last)
				&& !source.is(source.enclosing(first), "(");
	}

	private static Region region(Source source, List<Integer> rows, Verdict verdict) {
		List<Part> parts = new ArrayList<>();
		int last = 0;
		for (int first : rows) {
			last = source.withTrailingComments(source.lastCodeOnLine(first));
			parts.add(new Part.RowStart(first, first > rows.get(0)));
			parts.add(Part.Shape.tidy(first, last));
		}
		return Region.judged(RuleId.COLUMNS, verdict, () -> rows.size() + " " + Evidence.LIKE_LINES.words(),
				source.start(rows.get(0)), source.end(last), parts).amongNeighbours();
	}
}
