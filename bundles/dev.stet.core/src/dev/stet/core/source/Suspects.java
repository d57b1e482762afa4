package dev.stet.core.source;

import java.util.BitSet;

import org.eclipse.jdt.core.JavaCore;

import dev.stet.core.settings.Profile;

/**
 * Finds the tokens that only a parser can vouch for: likely typing errors, and syntax that may be too new for the
 * project.
 */
final class Suspects {
	private static final String[] NEW_WORDS = { "record", "sealed", "permits", "yield", "_", "module", "var" };

	private Suspects() {
	}

	static BitSet in(Source source, Profile profile) {
		BitSet suspects = new BitSet();
		boolean newest = profile.sourceLevel().equals(JavaCore.latestSupportedJavaVersion());
		if (!newest && JavaCore.compareJavaVersions(profile.sourceLevel(), JavaCore.VERSION_1_8) < 0) {
			// Too old a level, or one that this JDT does not know.
			suspects.set(0, source.count());
			return suspects;
		}
		int depth = 0;
		for (int token = 0; token < source.count(); token++) {
			TokenKind kind = source.kind(token);
			if (kind == TokenKind.SYMBOL && lacksOperand(source, token) || !newest && mayBeNew(source, token, depth)) {
				suspects.set(token);
			}
			depth += kind == TokenKind.OPENER ? 1 : kind == TokenKind.CLOSER ? -1 : 0;
		}
		return suspects;
	}

	/** Whether a case has an arrow or several labels, which some JDTs let pass at any level and then mangle. */
	static boolean hasNewCase(Source source) {
		boolean inLabel = false;
		for (int token = 0; token < source.count(); token++) {
			if (inLabel && source.isAny(token, "->", ",")) {
				return true;
			}
			inLabel = inLabel ? !source.is(token, ":")
					: source.is(token, "case") || source.is(token, "default") && source.is(token + 1, "->");
		}
		return false;
	}

	private static boolean lacksOperand(Source source, int token) {
		return (source.isAny(token + 1, ";", ")") || source.is(token + 1, ",")) && !source.isAny(token, "++", "--")
				&& !source.isAny(token, ">", "?") && !source.is(token, ";")
				&& !(source.is(token, "*") && source.is(token - 1, "."));
	}

	private static boolean mayBeNew(Source source, int token, int depth) {
		if (source.kind(token) != TokenKind.WORD) {
			// Only a compact source file has methods or fields outside a type.
			return source.kind(token) == TokenKind.TEXT_BLOCK
					|| depth == 0 && (source.is(token, "=") || source.is(token, "(") && !source.is(token - 2, "@"));
		} else if (source.is(token, "case")) {
			return !source.is(token + 2, ":") || source.is(token + 1, "null");
		} else if (source.is(token, "instanceof")) {
			return !source.isAny(token + 2, ")", ";") && !source.isAny(token + 2, "&&", "||");
		} else if (source.isAny(token, "super", "this")) {
			return source.is(token + 1, "(") && !source.is(source.previousCode(token), "{");
		}
		return source.is(token, "switch") && !source.startsLine(token)
				|| depth > 1 && source.isAny(token, "enum", "interface") || source.isAny(token, NEW_WORDS)
						&& !source.is(token + 1, ".") && !(source.is(token, "var") && source.is(token + 2, "="));
	}
}
