package dev.stet.core.workspace;

import java.util.ArrayList;
import java.util.List;

import dev.stet.core.source.TokenKind;
import dev.stet.core.source.Tokens;

/**
 * Where a compilation unit says that it lives.
 *
 * @param mayHaveAnyFileName whether it lacks a public type, which would fix the name
 */
public record DeclaredNames(String packageName, List<String> fileNames, boolean mayHaveAnyFileName) {
	public static DeclaredNames in(String text) {
		Tokens tokens = new Tokens(text);
		StringBuilder packageName = new StringBuilder();
		List<String> fileNames = new ArrayList<>();
		boolean inPackage = false;
		boolean anyPublic = false;
		int depth = 0;
		for (int token = tokens.nextCode(-1); token < tokens.count(); token = tokens.nextCode(token)) {
			depth += tokens.kind(token) == TokenKind.OPENER ? 1 : tokens.kind(token) == TokenKind.CLOSER ? -1 : 0;
			int next = tokens.nextCode(token);
			if (inPackage) {
				inPackage = !tokens.is(token, ";");
				packageName.append(inPackage ? tokens.text(token) : "");
			} else if (depth == 0 && next < tokens.count() && tokens.kind(next) == TokenKind.WORD) {
				inPackage = tokens.is(token, "package");
				anyPublic |= tokens.is(token, "public");
				if (tokens.isAny(token, "class", "interface", "enum", "record")) {
					fileNames.add(tokens.text(next) + ".java");
				}
			}
		}
		return new DeclaredNames(packageName.toString(), fileNames, !anyPublic || fileNames.isEmpty());
	}
}
