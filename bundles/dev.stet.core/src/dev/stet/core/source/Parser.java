package dev.stet.core.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.core.dom.AST;
import org.eclipse.jdt.core.dom.ASTNode;
import org.eclipse.jdt.core.dom.ASTParser;
import org.eclipse.jdt.core.dom.CompilationUnit;
import org.eclipse.jdt.core.formatter.CodeFormatter;

/** Parses a text as one of the {@link CodeFormatter} kinds. */
public final class Parser {
	private Parser() {
	}

	/** @throws Refusal if it has a syntax error */
	public static ASTNode parse(Excerpt excerpt, int kind, Profile profile) {
		char[] text = excerpt.text();
		List<Integer> kinds = Kinds.withoutFlags(kind) != CodeFormatter.K_UNKNOWN ? List.of(Kinds.withoutFlags(kind))
				: List.of(CodeFormatter.K_COMPILATION_UNIT, CodeFormatter.K_EXPRESSION,
						CodeFormatter.K_CLASS_BODY_DECLARATIONS, CodeFormatter.K_STATEMENTS,
						CodeFormatter.K_MODULE_INFO);
		// The stock formatter puts up with syntax that is newer than the project's level.
		List<String> levels = List.of(profile.sourceLevel(), JavaCore.latestSupportedJavaVersion()).stream().distinct()
				.toList();
		List<IProblem> errors = new ArrayList<>();
		for (String level : levels) {
			for (int oneKind : kinds) {
				ASTNode root = parseAs(text, oneKind, level);
				IProblem error = firstError(root);
				if (error == null) {
					return root;
				}
				errors.add(error);
			}
		}
		IProblem last = errors.get(errors.size() - 1);
		throw Refusal.syntaxError(excerpt.lineAt(last.getSourceStart()), last.getMessage());
	}

	private static ASTNode parseAs(char[] text, int kind, String level) {
		ASTParser parser = ASTParser.newParser(AST.getJLSLatest());
		parser.setKind(switch (kind) {
		case CodeFormatter.K_EXPRESSION -> ASTParser.K_EXPRESSION;
		case CodeFormatter.K_STATEMENTS -> ASTParser.K_STATEMENTS;
		case CodeFormatter.K_CLASS_BODY_DECLARATIONS -> ASTParser.K_CLASS_BODY_DECLARATIONS;
		default -> ASTParser.K_COMPILATION_UNIT;
		});
		parser.setSource(text);
		if (kind == CodeFormatter.K_MODULE_INFO) {
			parser.setUnitName("module-info.java");
		}
		Map<String, String> options = new HashMap<>();
		options.put(JavaCore.COMPILER_SOURCE, level);
		options.put(JavaCore.COMPILER_COMPLIANCE, level);
		options.put(JavaCore.COMPILER_CODEGEN_TARGET_PLATFORM, level);
		options.put(JavaCore.COMPILER_DOC_COMMENT_SUPPORT, JavaCore.DISABLED);
		if (level.equals(JavaCore.latestSupportedJavaVersion())) {
			options.put(JavaCore.COMPILER_PB_ENABLE_PREVIEW_FEATURES, JavaCore.ENABLED);
		}
		parser.setCompilerOptions(options);
		return parser.createAST(null);
	}

	private static @Nullable IProblem firstError(ASTNode node) {
		if (node.getRoot() instanceof CompilationUnit unit) {
			for (IProblem problem : unit.getProblems()) {
				if (problem.isError() && (problem.getID() & IProblem.Syntax) != 0) {
					return problem;
				}
			}
		}
		return null;
	}
}
