package dev.stet.core.restore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

import dev.stet.core.engine.check.TokenCheck;
import dev.stet.core.engine.find.Findings;
import dev.stet.core.engine.stock.Indenter;
import dev.stet.core.engine.weave.Sheet;
import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Series;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/** Lines up a chain or hanging rows that are crooked, where there is no earlier text to go by. */
public final class Straightening {
	private Straightening() {
	}

	/** For the innermost series at an offset whose rows miss their column. None if there is no such series. */
	public static List<Edit> at(Findings findings, int offset) {
		Source source = findings.source();
		int token = source.at(Lines.skipBlanks(source.text(), offset));
		Clause clause = token < 0 ? null : findings.syntax().clauseOf(token);
		if (clause == null || findings.pages().get(0).marked().get(token)) {
			return List.of();
		}
		List<Edit> edits = List.of();
		for (Series series : clause.series()) {
			boolean isAtToken = source.firstOnLine(series.first()) <= token
					&& token <= source.lastOnLine(series.last());
			List<Edit> own = isAtToken ? edits(findings, series) : List.<Edit>of();
			edits = own.isEmpty() ? edits : own;
		}
		return TokenCheck.passed(source, edits);
	}

	private static List<Edit> edits(Findings findings, Series series) {
		Source source = findings.source();
		// A row begins with an item, or with the dot or the operator before it.
		List<Integer> rows = series.items().stream().skip(1)
				.map(item -> source.startsLine(item.first()) ? item.first() : item.first() - 1)
				.filter(source::startsLine).toList();
		int pivot = rows.isEmpty() ? -1 : pivotOf(source, series, rows.get(0));
		int step = findings.profile().continuationWidth();
		if (pivot < 0 || rows.stream().allMatch(row -> source.column(row) == source.indent(pivot) + step)) {
			return List.of();
		}
		Region region = Region.ofTokens(RuleId.LISTS, Evidence.HANGING, source, series.first(), series.last(),
				List.of());
		List<Sheet.Tie> ties = new ArrayList<>();
		int row = rows.get(0);
		Set<Integer> own = Set.copyOf(rows);
		for (int line = row; line <= series.last(); line = source.lastOnLine(line) + 1) {
			row = own.contains(line) ? line : row;
			if (source.column(line) >= source.column(row)) {
				ties.add(line == row ? new Sheet.Tie(row, pivot, 0, region)
						: new Sheet.Tie(line, row, source.column(line) - source.column(row), region));
			}
		}
		Sheet sheet = new Sheet(source, new Indenter(findings.profile()));
		sheet.tie(ties);
		return sheet.edits(unused -> { });
	}

	/** The first item after the bracket, or the dot of the first line that is nearest to the row's column; or -1. */
	private static int pivotOf(Source source, Series series, int row) {
		if (series.sort() != Series.Sort.CHAIN) {
			return series.opener() >= 0 && !source.startsLine(series.first()) ? series.first() : -1;
		}
		return series.items().stream().skip(1).map(item -> item.first() - 1).filter(
				dot -> source.is(row, ".") && source.is(dot, ".") && source.line(dot) == source.line(series.first()))
				.min(Comparator.comparingInt(dot -> Math.abs(source.column(dot) - source.column(row)))).orElse(-1);
	}
}
