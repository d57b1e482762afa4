package dev.stet.core.rules;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import dev.stet.core.engine.find.Finder;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.source.Source;
import dev.stet.core.text.Request;

/** Finds the layouts that a rule misses because it has not asked for their statements to be parsed. */
final class UnparsedLayouts {
	private UnparsedLayouts() {
	}

	/** What to tell the developer about the first one. */
	static Optional<String> in(Finder finder, Request request) {
		if (finder.settings().isEmpty()) {
			return Optional.empty();
		}
		Source source = new Source(request.text(), finder.profile().tabWidth());
		BitSet all = new BitSet();
		all.set(0, source.count());
		Set<List<Object>> found = finder.find(source, request.kind(), finder.rules().needed(source, finder.settings()))
				.regions().stream().map(UnparsedLayouts::extent).collect(Collectors.toSet());
		List<Region> wanted = finder.find(source, request.kind(), all).regions();
		return wanted.stream().filter(region -> !found.contains(extent(region))).findFirst()
				.map(region -> "The rule " + region.rule().id() + " finds the layout in line "
						+ (source.lineAt(region.start()) + 1)
						+ " only if the whole file is parsed. Its markNeeded must set a token of that statement.");
	}

	private static List<Object> extent(Region region) {
		return List.of(region.rule(), region.start(), region.end(), region.parts());
	}
}
