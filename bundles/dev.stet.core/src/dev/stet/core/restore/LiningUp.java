package dev.stet.core.restore;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

import dev.stet.core.engine.find.Findings;
import dev.stet.core.engine.weave.Sheet;
import dev.stet.core.rules.columns.Lineup;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;

/** Lines up the hanging rows and the columns that edits have put out of line. */
final class LiningUp {
	private LiningUp() {
	}

	/**
	 * @param wanted  the regions to look at
	 * @param marked  the present tokens that must not move
	 * @param changed gets the regions for which there is an edit
	 */
	static List<Edit> edits(Comparison comparison, Predicate<Region> wanted, BitSet marked, Consumer<Region> changed) {
		Findings findings = comparison.findings();
		Source present = comparison.present();
		Sheet sheet = new Sheet(present, comparison.indenter());
		Map<Integer, Sheet.Tie> ties = new TreeMap<>();
		for (Piece piece : comparison.pieces()) {
			if (piece.region().isDetectedCode() && wanted.test(piece.region())) {
				ties.putAll(HangingRows.of(comparison, piece));
			}
		}
		Bodies.ties(comparison).stream().filter(tie -> wanted.test(tie.region()))
				.forEach(tie -> ties.put(tie.row(), tie));
		ties.keySet().removeIf(marked::get);
		sheet.tie(ties.values());

		NavigableMap<Integer, Region> tables = new TreeMap<>();
		findings.regions().stream().filter(region -> region.keeps(Keeps.BLOCKS))
				.forEach(region -> region.parts().forEach(part -> {
					if (part instanceof Part.RowStart row) {
						tables.put(row.token(), region);
					}
				}));
		for (Lineup lineup : tables.isEmpty() ? List.<Lineup>of() : WholeColumns.in(findings.pages().get(0))) {
			Optional<Region> table = lineup.tokens().stream()
					.flatMap(token -> Stream.ofNullable(tables.get(findings.source().firstOnLine(token))))
					.filter(wanted).findFirst();
			if (table.isPresent()) {
				Cells cells = new Cells(comparison.counterparts(), lineup);
				new ColumnPadding(sheet, present, cells.model(), findings.profile().tabWidth()).align(
						cells.tokens().stream().filter(cell -> !marked.get(cell)).toList(), cells::isEdited,
						table.get());
			}
		}
		return sheet.edits(changed);
	}
}
