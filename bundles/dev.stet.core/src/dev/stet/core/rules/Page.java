package dev.stet.core.rules;

import java.util.ArrayList;
import java.util.List;

import dev.stet.core.settings.Settings;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Profile;
import dev.stet.core.source.Source;
import dev.stet.core.source.Syntax;

/** Everything that a rule may read. */
public record Page(Source source, Syntax syntax, Profile profile, Settings settings, int kind) {
	/** Parses the source once for all the settings. */
	public static List<Page> read(Source source, int kind, Profile profile, List<Settings> settings) {
		List<Integer> markers = new ArrayList<>();
		settings.forEach(one -> markers.addAll(NextMarkerRule.markers(source, one)));
		Syntax syntax = Syntax.of(source, kind, profile, markers);
		return settings.stream().map(one -> new Page(source, syntax, profile, one, kind)).toList();
	}

	/** The same page, with no off and on tags but the profile's. */
	public Page withProfileTags() {
		return new Page(source, syntax, profile, settings.withTags(profile.offTag(), profile.onTag()), kind);
	}

	/** Keeps a whole clause with its trailing comments, so that no statement is half kept and half rewrapped. */
	Part.Shape shapeOf(Clause clause) {
		int last = source.withTrailingComments(clause.last());
		boolean headIsFree = !source.startsLine(clause.head()) && !hangsFromFirstLine(clause);
		return new Part.Shape(clause.first(), headIsFree ? clause.head() : clause.first(), last);
	}

	/** Whether later lines may be lined up with the first, so that its spaces matter to them. */
	private boolean hangsFromFirstLine(Clause clause) {
		int continuation = source.indent(clause.first()) + 2 * profile.indentWidth();
		return clause.breaks().stream().anyMatch(token -> source.column(token) > continuation);
	}

	/** Whether the code on the token's line ends within the margin. */
	boolean fits(int token) {
		return source.endColumn(source.lastCodeOnLine(token)) <= profile.margin();
	}
}
