package dev.stet.core.rules.oneliners;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.dom.ASTNode;
import org.eclipse.jdt.core.dom.AnonymousClassDeclaration;
import org.eclipse.jdt.core.dom.Block;
import org.eclipse.jdt.core.dom.BodyDeclaration;
import org.eclipse.jdt.core.dom.CatchClause;
import org.eclipse.jdt.core.dom.DoStatement;
import org.eclipse.jdt.core.dom.EnhancedForStatement;
import org.eclipse.jdt.core.dom.EnumConstantDeclaration;
import org.eclipse.jdt.core.dom.EnumDeclaration;
import org.eclipse.jdt.core.dom.ForStatement;
import org.eclipse.jdt.core.dom.IfStatement;
import org.eclipse.jdt.core.dom.Initializer;
import org.eclipse.jdt.core.dom.LambdaExpression;
import org.eclipse.jdt.core.dom.MethodDeclaration;
import org.eclipse.jdt.core.dom.SwitchCase;
import org.eclipse.jdt.core.dom.SynchronizedStatement;
import org.eclipse.jdt.core.dom.TryStatement;
import org.eclipse.jdt.core.dom.WhileStatement;

import dev.stet.core.rules.shared.Blemishes;
import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Hanging;
import dev.stet.core.rules.shared.Page;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.RuleId;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Excerpt;
import dev.stet.core.source.Source;

/** Finds the single lines for {@link OneLinersRule}. */
final class OneLiners {
	private final Page page;
	private final Source source;
	private final Excerpt excerpt;
	private final List<Part.Shape> found = new ArrayList<>();
	private final List<Region> doubleBraces = new ArrayList<>();
	private final Switches switches;
	private int coveredUntil = -1;

	OneLiners(Page page) {
		this.page = page;
		source = page.source();
		excerpt = page.syntax().excerpt();
		switches = new Switches(source);
	}

	List<Part.Shape> find() {
		for (ASTNode node : page.syntax().constructs()) {
			if (node instanceof IfStatement branch) {
				readIf(branch);
			} else if (node instanceof TryStatement attempt) {
				readTry(attempt);
			} else if (node instanceof DoStatement loop) {
				readWhole(loop, loop.getBody());
			} else if (node instanceof Initializer initializer) {
				readWhole(initializer, initializer.getBody());
			} else if (node instanceof EnumConstantDeclaration constant && hasMethods(constant)) {
				readConstant(constant);
			} else if (node instanceof SwitchCase) {
				readCaseRow(excerpt.first(node), excerpt.last(node));
			} else if (node instanceof EnumDeclaration declaration && declaration.bodyDeclarations().isEmpty()) {
				readEnum(excerpt.last(node));
			} else if (page.syntax().isDoubleBrace(node, excerpt.first(node))) {
				readDoubleBrace(excerpt.first(node));
			} else if (node instanceof AnonymousClassDeclaration) {
				readNested(node);
			} else if (node instanceof LambdaExpression lambda && lambda.getBody() instanceof Block block) {
				readNested(block);
			} else if (followsItsTry(node)) {
				lose(excerpt.first(node), excerpt.last(node), Evidence.PART_OF_TRY);
			} else {
				readHeaded(node);
			}
		}
		return found;
	}

	/** The statements between the braces are a body, and are formatted. */
	private void readDoubleBrace(int opener) {
		Clause clause = page.syntax().clauseOf(opener);
		if (clause != null
				&& (page.syntax().opensBody(opener + 1) || page.fits(opener) && source.isSpaced(opener + 2))) {
			Part.Shape whole = page.shapeOf(clause);
			boolean wrapped = !clause.breaks().stream().allMatch(page.syntax()::closesBody);
			doubleBraces.add(Region.ofTokens(RuleId.ONE_LINERS, Evidence.DOUBLE_BRACES, source, whole.first(),
					whole.last(), List.of(wrapped ? whole : Part.Shape.tidy(whole.first(), whole.last()),
							Part.Shape.rigid(opener, source.partner(opener)))));
		}
	}

	List<Region> doubleBraces() {
		return doubleBraces;
	}

	/** A catch has to follow a try that is spread or pulled together, or the statement would be kept in part. */
	private boolean followsItsTry(ASTNode node) {
		if (!(node.getParent() instanceof TryStatement attempt) || !(node instanceof CatchClause)) {
			return false;
		}
		int opener = excerpt.first(attempt.getBody());
		boolean pulledUp = source.startsLine(excerpt.first(node))
				&& !JavaCore.INSERT.equals(page.profile().text("insert_new_line_before_catch_in_try_statement", ""));
		return source.onOneLine(opener, source.partner(opener))
				|| pulledUp && !source.isAny(source.firstOnLine(excerpt.last(attempt)), "catch", "finally")
						&& excerpt.last(attempt) > excerpt.last(node);
	}

	/** A try with a one-line body is kept only if all its blocks are one-liners. */
	private void readTry(TryStatement attempt) {
		List<ASTNode> blocks = new ArrayList<>(List.of(attempt.getBody()));
		Excerpt.nodes(attempt.catchClauses()).forEach(handler -> blocks.add(((CatchClause) handler).getBody()));
		Stream.ofNullable(attempt.getFinally()).forEach(blocks::add);
		if (!source.onOneLine(excerpt.first(attempt.getBody()), excerpt.last(attempt.getBody()))) {
			Stream.ofNullable(attempt.getFinally()).filter(this::isSimple)
					.forEach(block -> keepLine(source.previousCode(excerpt.first(block)), excerpt.last(block)));
		} else if (source.startsLine(excerpt.first(attempt))
				&& blocks.stream().allMatch(block -> isSimple(block) && page.fits(excerpt.first(block)))) {
			int first = excerpt.first(attempt);
			for (ASTNode block : blocks) {
				int last = excerpt.last(block);
				if (last == excerpt.last(attempt) || source.startsLine(source.nextCode(last))) {
					keepLine(first, last);
					first = source.nextCode(last);
				}
			}
		}
	}

	private void readWhole(ASTNode node, ASTNode body) {
		boolean beginsNode = excerpt.first(body) == excerpt.first(node);
		if (beginsNode ? holdsFewStatements(excerpt.first(body), excerpt.last(body)) : isSimple(body)) {
			keepLine(excerpt.first(node), excerpt.last(node));
		}
	}

	private static boolean hasMethods(EnumConstantDeclaration constant) {
		AnonymousClassDeclaration body = constant.getAnonymousClassDeclaration();
		return body != null && !body.bodyDeclarations().isEmpty();
	}

	/** {@code ADD { int of(int a) { return a + 1; } },} */
	private void readConstant(EnumConstantDeclaration constant) {
		List<ASTNode> members = Excerpt.nodes(constant.getAnonymousClassDeclaration().bodyDeclarations());
		ASTNode body = members.size() == 1 ? bodyOf(members.get(0)) : null;
		int name = excerpt.first(constant.getName());
		if (body != null && source.onOneLine(name, excerpt.last(constant)) && isSimple(body)) {
			keepLine(Math.max(excerpt.first(constant), source.firstOnLine(name)), excerpt.last(constant));
		}
	}

	private boolean isSimple(ASTNode body) {
		return isSimple(excerpt.first(body), excerpt.last(body));
	}

	private void readEnum(int closer) {
		int opener = source.partner(closer);
		Clause header = page.syntax().clauseOf(opener - 1);
		if (header != null && isSimple(opener, closer)) {
			keepLine(header.first(), closer);
		}
	}

	/** A method's body on one line, right below its header. */
	private void readBodyBelow(Clause header, int opener, int closer) {
		boolean rightBelow = source.is(opener, "{") && source.startsLine(opener)
				&& source.line(opener) == source.line(opener - 1) + 1;
		int end = source.withTrailingComments(closer);
		if (!rightBelow || isEmptyBody(closer) || !holdsFewStatements(opener, closer)) {
			return;
		}
		Verdict verdict = Verdict.of(Evidence.ONE_LINE).noteIf(!source.endsLine(end), Evidence.SHARED_LINE)
				.noteIf(source.column(opener) < source.indent(header.first()), Evidence.RAGGED)
				.noteIf(!header.breaks().isEmpty() && !page.isSpotless(header), Evidence.SLIP)
				.noteIf(!page.fits(opener - 1) || !page.fits(opener), Evidence.TOO_LONG);
		keep(Part.Shape.tidy(header.first(), end), verdict);
	}

	private void readHeaded(ASTNode node) {
		ASTNode body = bodyOf(node);
		int last = excerpt.last(node);
		int first = body != null ? excerpt.first(body)
				: node instanceof BodyDeclaration && isEmptyBody(last) ? source.partner(last) : 0;
		Clause header = first > 0 ? page.syntax().clauseOf(first - 1) : null;
		if (header != null && node instanceof MethodDeclaration) {
			readBodyBelow(header, first, last);
		}
		if (header == null || !isSimple(first, last)) {
			return;
		}
		if (header.breaks().isEmpty()) {
			keepLine(header.first(), last);
		} else {
			keep(Part.Shape.tidy(first - 1, last), Verdict.of(Evidence.ONE_LINE)
					.noteIf(!isEmptyBody(last), Evidence.WRAPPED_HEADER).noteIf(!page.fits(first), Evidence.TOO_LONG));
		}
	}

	private static @Nullable ASTNode bodyOf(ASTNode node) {
		return switch (node.getNodeType()) {
		case ASTNode.METHOD_DECLARATION -> ((MethodDeclaration) node).getBody();
		case ASTNode.FOR_STATEMENT -> ((ForStatement) node).getBody();
		case ASTNode.ENHANCED_FOR_STATEMENT -> ((EnhancedForStatement) node).getBody();
		case ASTNode.WHILE_STATEMENT -> ((WhileStatement) node).getBody();
		case ASTNode.SYNCHRONIZED_STATEMENT -> ((SynchronizedStatement) node).getBody();
		case ASTNode.CATCH_CLAUSE -> ((CatchClause) node).getBody();
		default -> null;
		};
	}

	private void readIf(IfStatement branch) {
		ASTNode otherwise = branch.getElseStatement();
		int thenLast = excerpt.last(branch.getThenStatement());
		boolean simpleElse = otherwise != null && isSimple(excerpt.first(otherwise), excerpt.last(otherwise));
		if (isSimple(excerpt.first(branch.getThenStatement()), thenLast)) {
			keepLine(excerpt.first(branch), simpleElse && !source.endsLine(source.withTrailingComments(thenLast))
					? excerpt.last(branch)
					: thenLast);
		}
		if (simpleElse) {
			keepLine(source.nextCode(thenLast), excerpt.last(branch));
		}
	}

	private void readCaseRow(int first, int labelLast) {
		int last = source.lastCodeOnLine(labelLast);
		int body = source.is(labelLast + 1, "->") ? labelLast + 2 : labelLast + 1;
		while (source.is(body, "case") && page.syntax().clauseOf(body) != null && body < last) {
			Clause label = page.syntax().clauseOf(body);
			body = label == null ? last : label.last() + 1;
		}
		// An arrow with one plain statement stays on its line in any case.
		if (source.is(body - 1, "->") && !source.is(body, "{") || last == labelLast
				|| !source.isAny(last, ";", "}", ":")) {
			return;
		}
		boolean closingBreak = source.is(last - 1, "break") && source.is(last - 2, ";");
		if (body <= last && !isSimple(body, closingBreak ? last - 2 : last)) {
			return;
		} else if (switches.isAmongCrammedRows(first)) {
			lose(first, last, Evidence.CRAMMED);
		} else {
			Hanging.statementsBelowCase(source, first).filter(rows -> source.startsLine(first))
					.ifPresentOrElse(this::add, () -> keepLine(first, last));
		}
	}

	/** A body inside an expression keeps the whole clause round it, which was wrapped for the body as it stands. */
	private void readNested(ASTNode body) {
		int first = excerpt.first(body);
		int last = excerpt.last(body);
		Clause clause = page.syntax().clauseOf(source.previousCode(first));
		if (clause == null || !isSimple(first, last)
				|| body instanceof AnonymousClassDeclaration && !isEmptyBody(last)) {
			return;
		}
		if (clause.breaks().isEmpty() && !page.syntax().closesBody(clause.last())) {
			keepLine(clause.first(), source.is(clause.last() + 1, "{") ? clause.last() + 1 : clause.last());
		} else {
			keep(page.shapeOf(clause), Verdict.of(Evidence.ONE_LINE).noteIf(!page.fits(clause), Evidence.TOO_LONG)
					.noteIf(Blemishes.in(page, clause), Evidence.SLIP));
		}
	}

	private boolean isEmptyBody(int closer) {
		return source.is(closer, "}") && source.previousCode(closer) == source.partner(closer);
	}

	/** Whether these tokens are a few plain statements, in braces or not, on the line of what they belong to. */
	private boolean isSimple(int first, int last) {
		return !source.startsLine(first) && holdsFewStatements(first, last);
	}

	private boolean holdsFewStatements(int first, int last) {
		return source.onOneLine(first, last)
				&& page.keeps(RuleId.ONE_LINERS, first, last, Statements.judge(page, first, last));
	}

	/** Keeps the tokens if they have the line to themselves. */
	private void keepLine(int start, int last) {
		int first = source.is(start - 1, "else") && !source.startsLine(start) ? start - 1 : start;
		int end = source.withTrailingComments(last);
		boolean alone = source.startsLine(first) || source.startsLine(first - 1) && source.is(first - 1, "}")
				&& source.isAny(first, "else", "catch", "finally");
		boolean endsRow = source.endsLine(end) || endsConstant(end + 1) && source.endsLine(end + 1);
		keep(Part.Shape.tidy(first, end),
				Verdict.of(source.onOneLine(first, last) ? Evidence.ONE_LINE : Evidence.WRAPPED_HEADER)
						.noteIf(!alone || !endsRow, Evidence.SHARED_LINE).noteIf(!page.fits(first), Evidence.TOO_LONG));
	}

	private boolean endsConstant(int token) {
		return source.is(token, ",") || source.is(token, ";") && source.is(token - 1, "}") && source.is(token - 2, "}");
	}

	private void keep(Part.Shape line, Verdict verdict) {
		if (page.keeps(RuleId.ONE_LINERS, line.first(), line.last(), verdict)) {
			add(line);
		}
	}

	private void lose(int first, int last, Evidence veto) {
		if (source.onOneLine(first, last)) {
			keep(Part.Shape.tidy(first, last), Verdict.of(Evidence.ONE_LINE).note(veto));
		}
	}

	private void add(Part.Shape line) {
		if (line.last() != coveredUntil) {
			found.add(line);
			coveredUntil = line.last();
		}
	}
}
