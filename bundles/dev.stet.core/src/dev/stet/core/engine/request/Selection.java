package dev.stet.core.engine.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

import dev.stet.core.source.Kind;
import dev.stet.core.source.Tokens;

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

	/** Indenting only some lines of a text block would change its value. */
	public Selection withWholeTextBlocks(Tokens tokens) {
		List<IRegion> widened = new ArrayList<>();
		int previousEnd = 0;
		for (IRegion region : given) {
			int start = region.getOffset();
			int end = start + region.getLength();
			int first = tokens.at(start);
			int last = tokens.at(end);
			start = first >= 0 && tokens.kind(first) == Kind.TEXT_BLOCK && start < tokens.end(first)
					? tokens.start(first)
					: start;
			end = last >= 0 && tokens.kind(last) == Kind.TEXT_BLOCK && end > tokens.start(last)
					? Math.max(end, tokens.end(last))
					: end;
			if (start < previousEnd) {
				start = widened.remove(widened.size() - 1).getOffset();
			}
			previousEnd = Math.max(previousEnd, end);
			widened.add(new Region(start, previousEnd - start));
		}
		return new Selection(tokens.text(), widened.toArray(IRegion[]::new));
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
}
