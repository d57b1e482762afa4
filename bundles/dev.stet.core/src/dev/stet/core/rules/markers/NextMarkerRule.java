package dev.stet.core.rules.markers;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Rule;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Source;

/** Keeps what follows a marker comment: the next node, or the brackets that the marker stands just inside. */
public final class NextMarkerRule implements Rule {
	@Override
	public RuleId id() {
		return RuleId.NEXT_MARKER;
	}

	@Override
	public void markNeeded(Source source, Settings settings, BitSet tokens) {
		markers(source, settings).forEach(marker -> tokens.set(source.nextCode(marker)));
	}

	/** The comments that begin with a marker word. */
	private static List<Integer> markers(Source source, Settings settings) {
		return IntStream.range(0, source.count()).filter(source::isComment)
				.filter(token -> !source.isDocComment(token) && wordIn(source, token, settings).isPresent()).boxed()
				.toList();
	}

	public static Optional<TagScanner.Tag> wordIn(Source source, int comment, Settings settings) {
		String text = source.text();
		int start = source.start(comment) + 2;
		while (start < source.end(comment) && Character.isWhitespace(text.charAt(start))) {
			start++;
		}
		for (String marker : settings.nextMarkers()) {
			int end = start + marker.length();
			if (end <= source.end(comment) && text.regionMatches(true, start, marker, 0, marker.length())
					&& (end == source.end(comment) || !Character.isJavaIdentifierPart(text.charAt(end)))) {
				return Optional.of(new TagScanner.Tag(true, 0, comment, start, end));
			}
		}
		return Optional.empty();
	}

	@Override
	public List<Region> find(Page page) {
		Source source = page.source();
		List<Region> regions = new ArrayList<>();
		for (int marker : markers(source, page.settings())) {
			int opener = marker - 1;
			if (!source.startsLine(marker) && source.isAny(opener, "(", "{") && source.partner(opener) >= 0) {
				regions.add(region(source, Evidence.MARKER, opener, source.partner(opener)));
			} else {
				int last = endOfNext(page, source.nextCode(marker));
				if (last >= 0) {
					regions.add(region(source, Evidence.MARKER, marker, source.withTrailingComments(last)));
				}
			}
		}
		return regions;
	}

	private static int endOfNext(Page page, int next) {
		Source source = page.source();
		if (next >= source.count() || source.isCloser(next)) {
			return -1;
		}
		int last = page.syntax().endOfNodeAt(source.isAny(next, "else", "finally") ? source.nextCode(next) : next);
		Clause clause = page.syntax().clauseOf(next);
		if (last < 0) {
			// In the middle of a chain or a sum, no node begins.
			return clause == null ? -1 : clause.last();
		}
		return source.isAny(last, ":", "->") || source.is(last + 1, ",") && source.endsLine(last + 1)
				? source.lastCodeOnLine(last)
				: last;
	}

	private Region region(Source source, Evidence reason, int first, int last) {
		return Region.ofTokens(id(), reason, source, first, last, List.of(new Part.Exact(first, last)));
	}
}
