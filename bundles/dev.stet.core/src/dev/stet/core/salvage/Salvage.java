package dev.stet.core.salvage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.check.TokenCheck;
import dev.stet.core.engine.find.Finder;
import dev.stet.core.engine.stock.StandIn;
import dev.stet.core.rules.columns.ColumnsRule;
import dev.stet.core.rules.markers.TagScanner;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Source;
import dev.stet.core.source.Syntax;
import dev.stet.core.source.TokenKind;
import dev.stet.core.source.Tokens;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Outcome;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.text.RequestKinds;

/** Formats the intact members of a file that cannot be formatted whole. The others are masked, and stay as written. */
public record Salvage(Engine engine, Source source, Request request) {

	/**
	 * Leaves the members of a file alone that have a syntax error or derail the stock formatter, and formats the
	 * others.
	 *
	 * @param thorough whether to look for syntax errors also where they could hide no layout
	 */
	public static Outcome formatWhatItCan(Engine engine, Request request, boolean thorough) {
		if (engine.finder().settings().isEmpty() || !RequestKinds.isFile(request.kind())) {
			return new Outcome(engine.format(request), List.of());
		}
		try {
			if (thorough) {
				engine.checkSyntax(request);
			}
			return new Outcome(engine.format(request), List.of());
		} catch (Refusal refusal) {
			if (!refusal.mayBeLocal()) {
				throw refusal;
			}
			return engine.scan(request, source -> new Salvage(engine, source, request).format(refusal));
		}
	}

	/** @throws Refusal the given one, if no member is to blame for it */
	private Outcome format(Refusal cause) {
		if (hasOpenEnd(source)) {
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
			}, engine.finder().profile(), request.kind(), request.selection(), request.indentationLevel());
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
	static boolean hasOpenEnd(Source source) {
		return IntStream.range(0, source.count()).anyMatch(token -> source.kind(token) == TokenKind.INVALID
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
		for (Region table : tables()) {
			int first = source.at(table.start());
			int end = source.at(table.end() - 1) + 1;
			if (!broken.get(first, end).isEmpty()) {
				tables.set(first, end);
			}
		}
		return tables;
	}

	/** Tables show among the bare tokens of a text that does not parse. */
	private List<Region> tables() {
		Finder finder = engine.finder();
		Syntax none = new Syntax(source, finder.profile());
		return finder.settings().stream().filter(one -> one.isOn(RuleId.COLUMNS)).flatMap(one -> new ColumnsRule().find(
				new Page(source, none, finder.profile(), one, request.kind(), finder.habits(source, one)))
				.stream()).toList();
	}

	/** An off tag in a broken member still holds for the members after it. */
	private String withTags(String placeholder, int first, int last) {
		StringBuilder text = new StringBuilder(placeholder);
		engine.finder().settings().stream()
				.flatMap(settings -> TagScanner.scan(source, settings, engine.finder().profile()).stream())
				.mapToInt(TagScanner.Tag::token).filter(token -> token >= first && token <= last).distinct().sorted()
				.forEach(token -> text.insert(text.length() - 1, " " + source.text(token) + "\n"));
		return text.toString();
	}
}
