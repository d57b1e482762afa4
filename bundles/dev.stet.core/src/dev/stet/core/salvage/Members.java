package dev.stet.core.salvage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Refusal;

/** Cuts a file into its members without parsing it, and tries each by itself. */
public final class Members {
	/**
	 * What makes a member a file of its own.
	 *
	 * @param keyword that of the enclosing type; empty at the top
	 */
	private record Frame(String keyword, String head, String tail) {
		static final Frame FILE = new Frame("", "", "");
	}

	private static final String[] TYPE_KEYWORDS = { "class", "interface", "enum", "record", "module" };

	private final Source source;
	private final int[] braces;
	private final Consumer<String> trial;
	private final List<Member> found = new ArrayList<>();
	private boolean lostTheirType;

	private Members(Source source, Consumer<String> trial) {
		this.source = source;
		this.trial = trial;
		braces = Braces.match(source);
	}

	/**
	 * The members in order, those of nested types in place of the types. None if a type's own brace is missing.
	 *
	 * @param trial throws a {@link Refusal} for a file that it cannot format
	 */
	public static List<Member> of(Source source, Consumer<String> trial) {
		Members members = new Members(source, trial);
		members.read(0, source.count(), Frame.FILE);
		return members.lostTheirType ? List.of() : members.found;
	}

	private void read(int from, int to, Frame outer) {
		Frame frame = outer;
		for (int first = source.nextCode(from - 1); first < to;) {
			lostTheirType |= outer == Frame.FILE && source.indent(first) > source.indent(source.nextCode(-1))
					&& found.stream().anyMatch(member -> member.fault() != null);
			int last = endOfMember(first, to);
			int comments = first;
			while (comments > from && source.isComment(comments - 1) && source.startsLine(comments - 1)) {
				comments--;
			}
			Refusal fault = faultOf(frame, source.start(comments), source.end(last), "");
			Frame inner = fault == null ? null : frameOf(frame, first, last);
			if (inner != null) {
				read(braces[last] + 1, last, inner);
			} else {
				last = fault == null ? last : withDeeperLines(first, beforeIntactMember(first, last, to, frame), to);
				// A failure that is no syntax error may lie in the comments.
				found.add(new Member(fault == null || fault.isSyntaxError() ? first : comments, last, fault,
						fault == null ? "" : placeholder(first, last, frame)));
			}
			// After an enum's constants come ordinary members.
			frame = frame.keyword().equals("enum") ? new Frame("class", frame.head() + ";", frame.tail()) : frame;
			first = source.nextCode(last);
		}
	}

	private int endOfMember(int first, int to) {
		for (int token = first; token < to; token++) {
			if (source.is(token, "{") && braces[token] < 0) {
				break;
			}
			token = Math.max(token, braces[token]);
			int next = source.nextCode(token);
			if (source.is(token, ";") || source.is(token, "}")
					&& (next >= to || source.kind(next) == TokenKind.WORD || source.isAny(next, "@", "{", "<"))) {
				return token;
			}
		}
		return source.previousCode(to);
	}

	/** A member that lacks its end has swallowed the next. That one begins a line as deep, and is valid by itself. */
	private int beforeIntactMember(int first, int last, int to, Frame frame) {
		for (int token = source.nextCode(source.afterAnnotations(first)); token <= last
				&& !frame.keyword().equals("enum"); token = source.nextCode(Math.max(token, braces[token]))) {
			if (source.startsLine(token) && source.column(token) == source.column(first)
					&& (source.kind(token) == TokenKind.WORD || source.is(token, "@"))
					&& !source.is(source.firstOnLine(source.previousCode(token)), "@")
					&& isIntact(token, endOfMember(token, to), frame)) {
				return source.previousCode(token);
			}
		}
		return last;
	}

	/** The statements of a method that lacks its opening brace can look like members. */
	private int withDeeperLines(int first, int last, int to) {
		int end = last;
		for (int next = source.nextCode(end); next < to && source.indent(first) > 0
				&& (source.column(next) > source.indent(first) || source.is(next, "}")); next = source.nextCode(end)) {
			end = source.is(next, "}") ? next : endOfMember(next, to);
		}
		return end;
	}

	private boolean isIntact(int first, int last, Frame frame) {
		return faultOf(frame, source.start(first), source.end(last), "") == null;
	}

	/** Null unless the tokens are a type whose header is intact. */
	private @Nullable Frame frameOf(Frame outer, int first, int last) {
		int opener = source.is(last, "}") ? braces[last] : -1;
		for (int token = first; token < opener; token++) {
			if (source.isAny(token, TYPE_KEYWORDS) && source.kind(token + 1) == TokenKind.WORD
					&& !source.is(token - 1, ".")) {
				String head = (source.is(token - 1, "@") ? "@" : "") + source.text(token) + " " + source.text(token + 1)
						+ (source.is(token, "record") ? "(){" : "{");
				return faultOf(outer, source.start(first), source.end(opener), "}") == null
						? new Frame(source.text(token), head, "}")
						: null;
			}
		}
		return null;
	}

	private @Nullable Refusal faultOf(Frame frame, int start, int end, String more) {
		try {
			trial.accept(frame.head() + "\n" + source.text().substring(start, end) + more + "\n" + frame.tail());
			return null;
		} catch (Refusal refusal) {
			int firstLine = source.lineAt(start) + 1;
			return refusal
					.onLine(Math.max(firstLine, Math.min(firstLine + refusal.line() - 2, source.lineAt(end) + 1)));
		}
	}

	private String placeholder(int first, int last, Frame frame) {
		boolean braced = IntStream.rangeClosed(first, last).filter(token -> source.isAny(token, "=", "{")).limit(1)
				.anyMatch(token -> source.is(token, "{"));
		if (frame.keyword().equals("enum") || frame.keyword().equals("module")) {
			return frame.keyword().equals("enum") ? "X;" : "requires x;";
		} else if (frame.keyword().isEmpty()) {
			return source.isAny(first, "import", "package") ? source.text(first) + " x.x;" : "class X {\n}";
		}
		String annotation = source.is(first, "@") && source.afterAnnotations(first) <= source.lastCodeOnLine(first)
				? "@X "
				: "";
		if (braced) {
			return annotation + (source.line(first) == source.line(last) ? "void x() { x(); }" : "void x() {\n}");
		}
		int value = source.nextCode(source.lastCodeOnLine(first));
		boolean drops = value <= last && source.is(source.lastCodeOnLine(first), "=");
		return annotation
				+ (drops ? "int x =\n" + Lines.indentation(source.text(), source.start(value)) + "x;" : "int x;");
	}
}
