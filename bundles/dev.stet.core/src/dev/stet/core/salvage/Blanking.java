package dev.stet.core.salvage;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

import dev.stet.core.engine.Engine;
import dev.stet.core.source.Source;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;

/** Lets the rules read a half-typed file, by blanking out what does not parse. */
public record Blanking(Engine engine, Source source, Request request) {

	/**
	 * Does some work on a file, or if a syntax error is in its way, on the file with what is broken blanked out.
	 * Offsets stay.
	 */
	public static <T> T withIntactCode(Engine engine, Request request, Function<Request, T> work) {
		try {
			return work.apply(request);
		} catch (Refusal refusal) {
			if (!refusal.isSyntaxError()) {
				throw refusal;
			}
			return work.apply(request.forAllOf(engine.scan(request, source -> {
				Blanking blanking = new Blanking(engine, source, request);
				return blanking.withoutLineAt(refusal.line() - 1).orElseGet(blanking::withoutBrokenMembers);
			})));
		}
	}

	/** Most often a statement is being typed on the error's line or next to it, and the rest of its member is whole. */
	private Optional<String> withoutLineAt(int error) {
		return IntStream
				.range(0, source.count()).filter(token -> Math.abs(source.line(token) - error) <= 1
						&& source.startsLine(token) && source.isAny(source.previousCode(token), ";", "{", "}"))
				.mapToObj(first -> {
					StringBuilder text = new StringBuilder(source.text());
					blank(text, first, source.lastCodeOnLine(first));
					return text.toString();
				}).filter(this::parses).findFirst();
	}

	private boolean parses(String text) {
		try {
			engine.checkSyntax(request.forAllOf(text));
			return true;
		} catch (Refusal stillBroken) {
			return false;
		}
	}

	/** Leaves a semicolon, which also ends an enum's constants. */
	private void blank(StringBuilder text, int first, int last) {
		for (int i = source.start(first); i < source.end(last); i++) {
			text.setCharAt(i,
					i == source.start(first) ? ';' : Character.isWhitespace(text.charAt(i)) ? text.charAt(i) : ' ');
		}
	}

	private String withoutBrokenMembers() {
		StringBuilder text = new StringBuilder(source.text());
		for (Member member : Salvage.hasOpenEnd(source) ? List.<Member>of()
				: Members.of(source, alone -> engine.checkSyntax(request.forAllOf(alone)))) {
			if (member.fault() != null) {
				blank(text, member.first(), member.last());
			}
		}
		return text.toString();
	}

}
