package dev.stet.core.rules.comments;

import java.util.regex.Pattern;

import dev.stet.core.source.Source;
import dev.stet.core.text.RequestKinds;

/**
 * The comments before a file's first declaration, which the profile has an option of its own for.
 *
 * @param end       the first token after them
 * @param unnoticed whether the stock formatter would take some of them for ordinary comments
 */
record Header(int end, boolean unnoticed) {
	private static final Pattern LEGAL = Pattern.compile("(?i)\\A/\\*{3}|copyright|licen[cs]e");

	/** @param markdown whether three slashes begin a doc comment */
	static Header of(Source source, int kind, boolean markdown) {
		if (!RequestKinds.isFile(kind)) {
			return new Header(0, false);
		}
		int first = source.nextCode(-1);
		int declaration = first;
		while (source.isAny(declaration, "package", "import")) {
			while (declaration < source.count() && !source.is(declaration, ";")) {
				declaration++;
			}
			declaration = source.nextCode(declaration);
		}
		boolean ordinary = declaresType(source, declaration);
		int end = declaration >= source.count() ? first : declaration;
		if (source.isComment(end - 1) && CommentRuns.isDoc(source, end - 1, true)) {
			int doc = CommentRuns.start(source, end - 1);
			// Right above a module or a package, a licence in stars passes for its doc comment.
			boolean licence = !ordinary && doc == 0
					&& LEGAL.matcher(source.text()).region(source.start(0), source.end(end - 1)).find();
			end = licence ? end : doc;
		}
		return new Header(ordinary ? Math.min(end, startOfDoc(source, declaration, markdown)) : end, !ordinary);
	}

	/** A doc comment belongs to its type even if plain comments stand between them. */
	private static int startOfDoc(Source source, int declaration, boolean markdown) {
		for (int token = declaration - 1; source.isComment(token); token--) {
			if (CommentRuns.isDoc(source, token, markdown)) {
				return CommentRuns.start(source, token);
			}
		}
		return declaration;
	}

	/** False in a module, a package's own file and a compact source file. */
	private static boolean declaresType(Source source, int first) {
		for (int token = first; token < source.count()
				&& !source.isAny(token, "{", ";"); token = source.pastBrackets(token) + 1) {
			if (source.isAny(token, "class", "interface", "enum", "record")) {
				return true;
			}
		}
		return false;
	}
}
