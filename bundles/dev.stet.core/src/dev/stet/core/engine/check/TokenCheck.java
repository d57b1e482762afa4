package dev.stet.core.engine.check;

import java.util.List;
import java.util.regex.Pattern;

import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;
import dev.stet.core.source.Tokens;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Refusal;

/** The last guard: a result must have the very code tokens of its source, and the same words in comments. */
public final class TokenCheck {
	private static final Pattern ESCAPE = Pattern.compile("\\\\.", Pattern.DOTALL);

	private TokenCheck() {
	}

	/** The same edits, if the text has the same code after them. */
	public static List<Edit> passed(Source source, List<Edit> edits) {
		if (!edits.isEmpty()) {
			verify(source, new Tokens(Edit.apply(source.text(), edits)));
		}
		return edits;
	}

	/** @throws Refusal at the first token that differs */
	public static void verify(Source before, Tokens after) {
		int old = before.nextCode(-1);
		int now = after.nextCode(-1);
		int oldEnd = 0;
		int end = 0;
		while (old < before.count() && now < after.count() && same(before, old, after, now)) {
			if (before.isComment(old - 1) || after.isComment(now - 1)) {
				verifyComments(before, oldEnd, before.start(old), after.text(), end, after.start(now));
			}
			oldEnd = before.end(old);
			end = after.end(now);
			old = before.nextCode(old);
			now = after.nextCode(now);
		}
		if (old < before.count() || now < after.count()) {
			int line = before.count() == 0 ? 0 : before.line(Math.min(old, before.count() - 1));
			throw Refusal.ofStock(line + 1, "Formatting would have changed the code, not only its layout", null);
		}
		verifyComments(before, oldEnd, before.text().length(), after.text(), end, after.text().length());
	}

	private static void verifyComments(Source before, int oldStart, int oldEnd, String after, int start, int end) {
		int offset = CommentCheck.firstDifference(before.text(), oldStart, oldEnd, after, start, end);
		if (offset >= 0) {
			throw Refusal.ofStock(before.lineAt(offset) + 1, "Formatting would have changed the words of a comment",
					null);
		}
	}

	private static boolean same(Tokens before, int old, Tokens after, int now) {
		int length = before.end(old) - before.start(old);
		if (length == after.end(now) - after.start(now)
				&& before.text().regionMatches(before.start(old), after.text(), after.start(now), length)) {
			return true;
		}
		return before.kind(old) == TokenKind.TEXT_BLOCK && after.kind(now) == TokenKind.TEXT_BLOCK
				&& valueOf(before.text(old)).equals(valueOf(after.text(now)));
	}

	/** The compiler's steps. Of the escapes, only the one that joins two lines is a matter of layout. */
	public static String valueOf(String textBlock) {
		String lines = textBlock.replace("\r\n", "\n").replace('\r', '\n');
		return ESCAPE.matcher(lines.substring(lines.indexOf('\n') + 1).stripIndent())
				.replaceAll(escape -> escape.group().endsWith("\n") ? "" : "$0");
	}
}
