package dev.stet.ui.shield;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.find.Findings;
import dev.stet.core.engine.request.Request;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.salvage.Blanking;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Source;
import dev.stet.ui.editor.JavaFile;

/** The layouts of a text, as the lines that move as one piece. */
record Layouts(Profile profile, List<Piece> pieces) {

	/**
	 * Lines are counted from 0.
	 *
	 * @param fixed  whether it is marked or pinned
	 * @param rows   its lines, without those of the bodies in it
	 */
	record Piece(int first, int last, boolean fixed, BitSet rows) {
	}

	static Layouts of(JavaFile file, String text) {
		Engine engine = file.engine();
		Optional<Findings> found = Blanking.withIntactCode(engine, Request.ofFile(file.name(), text),
				intact -> engine.withFindings(intact, findings -> findings));
		List<Piece> pieces = new ArrayList<>();
		found.ifPresent(findings -> findings.regions().forEach(region -> add(findings, region, pieces)));
		pieces.sort(Comparator.comparingInt(Piece::first).thenComparingInt(piece -> -piece.last()));
		return new Layouts(engine.finder().profile(), pieces);
	}

	private static void add(Findings findings, Region region, List<Piece> pieces) {
		Source source = findings.source();
		if (!region.keeps(Keeps.SINGLE_LINES)) {
			pieces.add(piece(findings, region, source.at(region.start()), region.end()));
			return;
		}
		// Each of a run has its own depth.
		for (Part part : region.parts()) {
			if (part instanceof Part.Shape shape) {
				pieces.add(piece(findings, region, shape.first(), source.end(shape.last())));
			}
		}
	}

	private static Piece piece(Findings findings, Region region, int first, int end) {
		Source source = findings.source();
		BitSet rows = new BitSet();
		for (int token = first; token < source.count()
				&& source.start(token) < end; token = findings.syntax().next(token)) {
			rows.set(source.line(token));
		}
		boolean fixed = region.isMarked() || findings.pinned() && region.isDetectedCode();
		// A tag that trails other code does not hold that code's indentation.
		boolean trails = region.isMarked() && !source.startsLine(first);
		return new Piece(source.line(first) + (trails ? 1 : 0), source.lineAt(end - 1), fixed, rows);
	}

	/** A layout that has both lines among its rows. */
	Optional<Piece> withRows(int first, int last) {
		return pieces.stream().filter(piece -> piece.first() <= first && last <= piece.last())
				.filter(piece -> piece.fixed() || piece.rows().get(first) && piece.rows().get(last)).findFirst();
	}
}
