package dev.stet.core.source;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.core.dom.AST;
import org.eclipse.jdt.core.dom.ASTNode;
import org.eclipse.jdt.core.dom.ASTParser;
import org.eclipse.jdt.core.dom.CompilationUnit;
import org.eclipse.jdt.core.formatter.CodeFormatter;

import dev.stet.core.settings.Profile;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.RequestKinds;

/** Parses a text as one of the {@link CodeFormatter} kinds. */
public final class Parser {
	/** A syntax tree, and the source level that the text needs. */
	public record Parse(ASTNode root, String level) {
	}

	private static final List<Integer> ANY_KIND = List.of(CodeFormatter.K_COMPILATION_UNIT, CodeFormatter.K_EXPRESSION,
			CodeFormatter.K_CLASS_BODY_DECLARATIONS, CodeFormatter.K_STATEMENTS, CodeFormatter.K_MODULE_INFO);

	/** It has nearly all syntax, and no Markdown yet. Eclipse 2023-12 does not know it. */
	private static final String BEFORE_MARKDOWN = "22";
	/** The last version of Java that has added syntax. */
	private static final int NEWEST_SYNTAX = 25;

	private Parser() {
	}

	/**
	 * Tries the project's level first, where names such as {@code record} may be what they were.
	 *
	 * @throws Refusal if it has a syntax error at every level
	 */
	public static Parse parse(Excerpt excerpt, int kind, Profile profile) {
		char[] text = excerpt.text();
		Parse tolerable = null;
		long fewest = Long.MAX_VALUE;
		IProblem fault = null;
		for (String level : levelsFrom(profile.sourceLevel(), excerpt.source())) {
			for (int oneKind : RequestKinds.withoutFlags(kind) == CodeFormatter.K_UNKNOWN ? ANY_KIND
					: List.of(RequestKinds.withoutFlags(kind))) {
				ASTNode root = parseAs(text, oneKind, level);
				List<IProblem> errors = errors(root);
				if (errors.isEmpty()) {
					return new Parse(root, level);
				}
				Optional<IProblem> syntax = errors.stream().filter(error -> (error.getID() & IProblem.Syntax) != 0)
						.findFirst();
				if (syntax.isPresent()) {
					fault = syntax.get();
				} else if (errors.size() < fewest) {
					tolerable = new Parse(root, level);
					fewest = errors.size();
				}
			}
		}
		if (tolerable == null) {
			IProblem last = Objects.requireNonNull(fault);
			throw Refusal.syntaxError(excerpt.lineAt(last.getSourceStart()),
					last.getMessage() + hintOnAge(profile.sourceLevel()));
		}
		return tolerable;
	}

	/** JDT reports syntax that is newer than itself like any typo. */
	private static String hintOnAge(String own) {
		String latest = JavaCore.latestSupportedJavaVersion();
		boolean isUnknown = own.matches("\\d\\d") && !JavaCore.getAllVersions().contains(own);
		return isUnknown || Integer.parseInt(latest) < NEWEST_SYNTAX
				? "; or the code is newer than Java " + latest + ", the last that this version of Eclipse can read"
				: "";
	}

	private static List<String> levelsFrom(String own, Source source) {
		String latest = JavaCore.latestSupportedJavaVersion();
		if (own.equals(latest)) {
			return List.of(own);
		} else if (!JavaCore.getAllVersions().contains(own)) {
			return List.of(latest);
		}
		boolean failsAtOwn = JavaCore.compareJavaVersions(own, JavaCore.VERSION_14) < 0 && Suspects.hasNewCase(source);
		Stream<String> newer = Stream.of(BEFORE_MARKDOWN, latest).filter(JavaCore.getAllVersions()::contains)
				.filter(level -> JavaCore.compareJavaVersions(own, level) < 0);
		return Stream.concat(failsAtOwn ? Stream.empty() : Stream.of(own), newer).distinct().toList();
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

	private static List<IProblem> errors(ASTNode node) {
		return node.getRoot() instanceof CompilationUnit unit
				? Arrays.stream(unit.getProblems()).filter(IProblem::isError).toList()
				: List.of();
	}
}
