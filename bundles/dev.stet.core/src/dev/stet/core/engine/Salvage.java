package dev.stet.core.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

import dev.stet.core.engine.salvage.Member;
import dev.stet.core.engine.salvage.Members;
import dev.stet.core.rules.markers.TagScanner;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Kind;
import dev.stet.core.source.Lines;
import dev.stet.core.source.Refusal;
import dev.stet.core.source.Source;
import dev.stet.core.source.Tokens;

/** Formats the intact members of a file that cannot be formatted whole. The others are masked, and stay as written. */
record Salvage(Engine engine, Finder finder, Source source, Request request) {
	/** @throws Refusal the given one, if no member is to blame for it */
	Outcome format(Refusal cause) {
		if (!cause.mayBeLocal() || hasOpenEnd()) {
			throw cause;
		}
		List<Member> members = Members.of(source, text -> {
			Request alone = request.forAllOf(text);
			engine.checkSyntax(alone);
			if (!cause.isSyntaxError()) {
				engine.format(alone);
			}
		});
		if (members.stream().allMatch(member -> member.fault() == null)) {
			throw cause;
		}
		List<Edit> edits;
		try {
			Engine rest = engine.judgingBy(source);
			edits = mask(members).format((profile, masked) -> {
				rest.checkSyntax(masked);
				return rest.format(masked);
			}, finder.profile(), request.kind(), request.selection(), request.indentationLevel());
		} catch (Refusal again) {
			cause.addSuppressed(again);
			throw cause;
		}
		TokenCheck.verify(source, new Tokens(Edit.apply(source.text(), edits)));
		List<Refusal> skipped = new ArrayList<>();
		for (Member member : members) {
			Refusal fault = member.fault();
			if (fault != null
					&& request.selection().overlaps(source.start(member.first()), source.end(member.last()))) {
				skipped.add(fault);
			}
		}
		return new Outcome(edits, skipped);
	}

	/** After an unclosed comment or text block, nobody can tell code from text. */
	private boolean hasOpenEnd() {
		return IntStream.range(0, source.count()).anyMatch(token -> source.kind(token) == Kind.INVALID
				&& (source.text(token).contains("\"\"\"") || source.text(token).startsWith("/*")));
	}

	private StandIn mask(List<Member> members) {
		StandIn standIn = new StandIn(source, 0, source.text().length(), request.lineSeparator());
		BitSet tables = tablesWithBrokenRows(members);
		for (Member member : members) {
			int start = Math.max(standIn.position(), source.gapStart(member.first()));
			int last = source.withTrailingComments(member.last());
			if (member.fault() != null) {
				int end = source.endsLine(last) ? Lines.skipBlanks(source.text(), source.end(last)) : source.end(last);
				standIn.mask(start, end, source.text().substring(start, source.start(member.first()))
						+ withTags(member.placeholder(), member.first(), last).replace("\n", request.lineSeparator()));
			} else if (!tables.get(member.first(), member.last() + 1).isEmpty()) {
				standIn.mask(start, source.end(last), source.text().substring(start, source.end(last)));
			}
		}
		standIn.copyUntil(source.text().length());
		return standIn;
	}

	/**
	 * A row that lost its partner would lose its columns too, so the fields of such a table wait for the broken one.
	 */
	private BitSet tablesWithBrokenRows(List<Member> members) {
		BitSet broken = new BitSet();
		members.stream().filter(member -> member.fault() != null)
				.forEach(member -> broken.set(member.first(), member.last() + 1));
		BitSet tables = new BitSet();
		for (Region table : finder.findUnparsed(source, request.kind(), RuleId.COLUMNS)) {
			int first = source.at(table.start());
			int end = source.at(table.end() - 1) + 1;
			if (!broken.get(first, end).isEmpty()) {
				tables.set(first, end);
			}
		}
		return tables;
	}

	/** An off tag in a broken member still holds for the members after it. */
	private String withTags(String placeholder, int first, int last) {
		StringBuilder text = new StringBuilder(placeholder);
		finder.settings().stream().flatMap(settings -> TagScanner.scan(source, settings, finder.profile()).stream())
				.mapToInt(TagScanner.Tag::token).filter(token -> token >= first && token <= last).distinct().sorted()
				.forEach(token -> text.insert(text.length() - 1, " " + source.text(token) + "\n"));
		return text.toString();
	}
}
