package dev.stet.core.engine.find;

import java.util.BitSet;
import java.util.List;

import org.eclipse.jdt.core.dom.ASTNode;
import org.eclipse.jdt.core.dom.Assignment;
import org.eclipse.jdt.core.dom.ExpressionStatement;
import org.eclipse.jdt.core.dom.FieldDeclaration;
import org.eclipse.jdt.core.dom.VariableDeclarationStatement;

import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;

/** Tells whether a profile's own columns may reach kept code. If so, each disturbs the other, and that takes care. */
public final class AlignedRows {
	private AlignedRows() {
	}

	static boolean meet(Page page, List<Region> regions) {
		if (!page.profile().alignsColumns()) {
			return false;
		}
		Source source = page.source();
		BitSet kept = new BitSet();
		for (Region region : regions) {
			int first = source.at(region.start());
			int last = source.at(region.end() - 1);
			if (region.isMarked() && adjoinsRow(source, first, last) || region.keeps(Keeps.BLOCKS)
					|| !page.settings().moves()) {
				return true;
			} else if (source.nextCode(first - 1) <= last) {
				kept.set(first, last + 1);
			}
		}
		if (!kept.isEmpty() && page.profile().flag("align_arrows_in_switch_on_columns", false)
				&& hasArrowCase(source)) {
			return true;
		}
		for (ASTNode node : page.syntax().constructs()) {
			if (node instanceof FieldDeclaration || node instanceof VariableDeclarationStatement
					|| node instanceof ExpressionStatement statement
							&& statement.getExpression() instanceof Assignment) {
				int first = page.syntax().excerpt().first(node);
				int last = page.syntax().excerpt().last(node);
				if (!kept.get(first, last + 1).isEmpty() && (mayBeRow(source, source.previousCode(first))
						|| mayBeRow(source, semicolonAfter(source, last)))) {
					return true;
				}
			}
		}
		return false;
	}

	/** Whether the statements at its ends may both be rows with the ones outside them. Marked code is not parsed. */
	private static boolean adjoinsRow(Source source, int first, int last) {
		int above = source.previousCode(first);
		int below = semicolonAfter(source, last);
		if (!source.isAny(above, ";", "{", "}") && above >= 0 || last >= source.count()
				|| !source.isAny(source.previousCode(last + 1), ";", "{", "}")) {
			return true;
		}
		return mayBeRow(source, above) && mayBeRow(source, semicolonAfter(source, first - 1))
				|| mayBeRow(source, below) && mayBeRow(source, source.previousCode(last + 1));
	}

	private static boolean hasArrowCase(Source source) {
		boolean inLabel = false;
		for (int token = 0; token < source.count() && !(inLabel && source.is(token, "->")); token++) {
			inLabel = source.is(token, "case") || inLabel && !source.is(token, ":");
		}
		return inLabel;
	}

	/** The end of the statement after this token, unless that has a block of its own or there is none; else -1. */
	private static int semicolonAfter(Source source, int previous) {
		boolean inValue = false;
		for (int token = previous + 1; token < source.count() && source.kind(token) != TokenKind.CLOSER; token++) {
			inValue |= assigns(source, token);
			if (source.is(token, ";") || source.is(token, "{") && !inValue) {
				return source.is(token, ";") ? token : -1;
			}
			token = Math.max(token, source.partner(token));
		}
		return -1;
	}

	/** Whether the token ends a statement that could be a declaration or an assignment. */
	private static boolean mayBeRow(Source source, int end) {
		if (!source.is(end, ";")) {
			return false;
		}
		for (int token = end - 1; token >= 0 && !source.is(token, ";")
				&& source.kind(token) != TokenKind.OPENER; token--) {
			if (assigns(source, token) || source.isAny(token, "return", "throw")) {
				return assigns(source, token);
			}
			token = source.kind(token) == TokenKind.CLOSER ? source.partner(token) : token;
		}
		return !source.is(source.previousCode(end), ")");
	}

	/** Errs on the side of yes, as with a comparison. */
	public static boolean assigns(Source source, int token) {
		return source.kind(token) == TokenKind.SYMBOL && source.text().charAt(source.end(token) - 1) == '=';
	}
}
