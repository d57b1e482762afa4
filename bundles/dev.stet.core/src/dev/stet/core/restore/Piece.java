package dev.stet.core.restore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import dev.stet.core.engine.find.Findings;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.source.Syntax;

/**
 * Kept tokens that move together: a statement, a row of a block, a comment or a marked region.
 *
 * @param fixed whether it is marked or pinned, and so does not move at all
 */
record Piece(Region region, int first, int last, boolean fixed) {
	/** In order. One lies in another only if it is in a body of the other, or if it is fixed. */
	static List<Piece> in(Findings findings) {
		List<Piece> all = new ArrayList<>();
		findings.regions()
				.forEach(region -> region.parts().forEach(part -> of(findings, region, part).ifPresent(all::add)));
		all.sort(Comparator.comparingInt(Piece::first).thenComparingInt(piece -> -piece.last()));
		List<Piece> pieces = new ArrayList<>();
		int[] owners = new int[findings.source().count()];
		Arrays.fill(owners, -1);
		for (Piece piece : all) {
			int owner = owners[piece.first];
			if (owner < 0 || piece.fixed != pieces.get(owner).fixed) {
				owner = pieces.size();
				pieces.add(piece);
			} else if (piece.last > pieces.get(owner).last) {
				pieces.set(owner,
						new Piece(pieces.get(owner).region, pieces.get(owner).first, piece.last, piece.fixed));
			}
			for (int token = piece.first; token <= piece.last; token = piece.next(findings.syntax(), token)) {
				owners[token] = owner;
			}
		}
		return pieces;
	}

	private static Optional<Piece> of(Findings findings, Region region, Part part) {
		boolean fixed = region.isMarked() || findings.pinned() && region.isDetectedCode();
		if (part instanceof Part.Exact exact) {
			return Optional
					.of(new Piece(region, exact.first(), Math.min(exact.last(), findings.source().count() - 1), true));
		} else if (part instanceof Part.Shape shape) {
			return Optional.of(new Piece(region, shape.first(), shape.last(), fixed));
		} else if (part instanceof Part.Block block) {
			return Optional.of(new Piece(region, block.token(), block.token(), fixed));
		}
		return part instanceof Part.CommentText text ? Optional.of(new Piece(region, text.token(), text.token(), false))
				: Optional.empty();
	}

	/** Its next token, past the inside of a body. */
	int next(Syntax syntax, int token) {
		return !region.isMarked() && syntax.next(token) <= last ? syntax.next(token) : token + 1;
	}
}
