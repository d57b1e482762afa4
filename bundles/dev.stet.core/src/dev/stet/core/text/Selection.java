package dev.stet.core.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

/** The parts of a text that the caller wants formatted. */
public final class Selection {
	private final IRegion[] given;
	/** Start and end offsets in turn, rising. */
	private final int[] bounds;

	/** @throws IllegalArgumentException where the stock formatter does: no regions, out of range or out of order */
	public Selection(String text, IRegion[] regions) {
		if (regions.length == 0) {
			throw new IllegalArgumentException("no regions");
		}
		given = regions.clone();
		int[] merged = new int[regions.length * 2];
		int count = 0;
		int previousEnd = 0;
		for (IRegion region : regions) {
			int start = region.getOffset();
			if (start < 0 || region.getLength() < 0 || region.getLength() > text.length() - start
					|| start < previousEnd - 1) {
				throw new IllegalArgumentException("region out of range or out of order: " + region);
			}
			previousEnd = start + region.getLength();
			// Edited lines come one by one, without the line breaks between them.
			if (count == 0 || start > merged[count - 1] && !text.substring(merged[count - 1], start).isBlank()) {
				merged[count] = start;
				count += 2;
			}
			merged[count - 1] = Math.max(merged[count - 1], previousEnd);
		}
		bounds = Arrays.copyOf(merged, count);
	}

	public static Selection of(String text, int start, int end) {
		return new Selection(text, new IRegion[] { new Region(start, end - start) });
	}

	public static Selection all(String text) {
		return of(text, 0, text.length());
	}

	/** The same with more stretches, in any order. Those that overlap or meet become one. */
	public Selection with(String text, List<IRegion> more) {
		if (more.isEmpty()) {
			return this;
		}
		List<IRegion> merged = new ArrayList<>();
		int end = -1;
		for (IRegion region : Stream.concat(Stream.of(given), more.stream())
				.sorted(Comparator.comparingInt(IRegion::getOffset)).toList()) {
			int start = region.getOffset() <= end ? merged.remove(merged.size() - 1).getOffset() : region.getOffset();
			end = Math.max(end, region.getOffset() + region.getLength());
			merged.add(new Region(start, end - start));
		}
		return new Selection(text, merged.toArray(IRegion[]::new));
	}

	public IRegion[] regions() {
		return given;
	}

	public boolean contains(int start, int end) {
		int found = Arrays.binarySearch(bounds, start);
		int range = (found >= 0 ? found : -found - 2) & ~1;
		return range >= 0 && end <= bounds[range + 1];
	}

	/** Unlike {@link #within}, this counts an empty region between the offsets. */
	public boolean overlaps(int start, int end) {
		return Arrays.stream(given)
				.anyMatch(region -> region.getOffset() < end && region.getOffset() + region.getLength() > start);
	}

	/** The selected stretches between two offsets. */
	public List<IRegion> within(int start, int end) {
		List<IRegion> regions = new ArrayList<>();
		for (IRegion region : given) {
			int from = Math.max(start, region.getOffset());
			int to = Math.min(end, region.getOffset() + region.getLength());
			if (from < to) {
				regions.add(new Region(from, to - from));
			}
		}
		return regions;
	}

	/**
	 * Where an editor's selection is after edits of white space. Each end stays with the token or line that it is at.
	 */
	public static IRegion following(String text, int offset, int length, List<Edit> edits) {
		IntUnaryOperator afterLeftNeighbour = place -> place == 0 ? 0 : Edit.move(place - 1, edits) + 1;
		int end = offset + length;
		if (length == 0) {
			boolean endsToken = offset > 0 && !Character.isWhitespace(text.charAt(offset - 1));
			return new Region(endsToken ? afterLeftNeighbour.applyAsInt(offset) : Edit.move(offset, edits), 0);
		}
		int from = Lines.startOfLine(text, offset) == offset ? afterLeftNeighbour.applyAsInt(offset)
				: Edit.move(offset, edits);
		int to = Lines.isBlank(text.charAt(end - 1)) ? Edit.move(end, edits) : afterLeftNeighbour.applyAsInt(end);
		return new Region(from, Math.max(0, to - from));
	}
}
