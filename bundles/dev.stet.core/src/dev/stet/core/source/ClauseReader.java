package dev.stet.core.source;

import java.util.List;

import org.eclipse.jdt.core.dom.ASTNode;
import org.eclipse.jdt.core.dom.Annotation;
import org.eclipse.jdt.core.dom.Block;
import org.eclipse.jdt.core.dom.BodyDeclaration;
import org.eclipse.jdt.core.dom.Statement;
import org.eclipse.jdt.core.dom.VariableDeclarationStatement;

/** Cuts statements and declarations into {@link Clause}s. */
final class ClauseReader {
	private final Source source;
	private final Excerpt excerpt;
	private final List<Clause> clauses;

	ClauseReader(Source source, Excerpt excerpt, List<Clause> clauses) {
		this.source = source;
		this.excerpt = excerpt;
		this.clauses = clauses;
	}

	void read(ASTNode node) {
		if (node instanceof Statement && source.is(source.previousCode(excerpt.first(node)), "->")
				&& !(node instanceof Block)) {
			joinToLabel(node);
			return;
		}
		switch (node.getNodeType()) {
		case ASTNode.EXPRESSION_STATEMENT, ASTNode.RETURN_STATEMENT, ASTNode.THROW_STATEMENT, ASTNode.ASSERT_STATEMENT,
				ASTNode.YIELD_STATEMENT, ASTNode.CONSTRUCTOR_INVOCATION, ASTNode.SUPER_CONSTRUCTOR_INVOCATION,
				ASTNode.SWITCH_CASE, ASTNode.EXPORTS_DIRECTIVE, ASTNode.OPENS_DIRECTIVE, ASTNode.PROVIDES_DIRECTIVE ->
			add(excerpt.first(node), excerpt.last(node));
		case ASTNode.VARIABLE_DECLARATION_STATEMENT, ASTNode.FIELD_DECLARATION,
				ASTNode.ANNOTATION_TYPE_MEMBER_DECLARATION ->
			add(afterAnnotationLines(node), excerpt.last(node));
		case ASTNode.METHOD_DECLARATION, ASTNode.TYPE_DECLARATION, ASTNode.ENUM_DECLARATION, ASTNode.RECORD_DECLARATION,
				ASTNode.ANNOTATION_TYPE_DECLARATION, ASTNode.ENUM_CONSTANT_DECLARATION ->
			add(afterAnnotationLines(node), beforeBody(excerpt.last(node)));
		case ASTNode.IF_STATEMENT, ASTNode.WHILE_STATEMENT, ASTNode.FOR_STATEMENT, ASTNode.ENHANCED_FOR_STATEMENT,
				ASTNode.SWITCH_STATEMENT, ASTNode.SYNCHRONIZED_STATEMENT, ASTNode.CATCH_CLAUSE, ASTNode.TRY_STATEMENT ->
			addHeader(excerpt.first(node));
		case ASTNode.DO_STATEMENT ->
			addHeader(source.previousCode(source.partner(source.previousCode(excerpt.last(node)))));
		case ASTNode.NORMAL_ANNOTATION, ASTNode.SINGLE_MEMBER_ANNOTATION -> {
			int parent = node.getParent() == null ? 0 : node.getParent().getNodeType();
			if (parent == ASTNode.PACKAGE_DECLARATION || parent == ASTNode.MODULE_DECLARATION) {
				add(excerpt.first(node), excerpt.last(node));
			}
		}
		default -> {
			// Other nodes lie inside a clause, or only hold clauses.
		}
		}
	}

	/** Whether a formatter breaks after the arrow of a case depends on what follows, so the two are one clause. */
	private void joinToLabel(ASTNode statement) {
		int arrow = source.previousCode(excerpt.first(statement));
		for (int i = clauses.size() - 1; i >= 0; i--) {
			Clause label = clauses.get(i);
			if (label.last() == arrow) {
				clauses.set(i, new Clause(label.first(), label.first(), excerpt.last(statement)));
				return;
			}
		}
	}

	private int beforeBody(int last) {
		return source.is(last, "}") ? source.previousCode(source.partner(last)) : last;
	}

	private void addHeader(int keyword) {
		int opener = source.nextCode(keyword);
		if (source.is(opener, "(")) {
			clauses.add(new Clause(keyword, opener, source.partner(opener)));
		}
	}

	/** Annotations above a declaration are clauses of their own. */
	private int afterAnnotationLines(ASTNode declaration) {
		List<?> modifiers = declaration instanceof BodyDeclaration member ? member.modifiers()
				: ((VariableDeclarationStatement) declaration).modifiers();
		int first = excerpt.first(declaration);
		for (ASTNode modifier : Excerpt.nodes(modifiers)) {
			if (!(modifier instanceof Annotation)) {
				break;
			}
			int last = excerpt.last(modifier);
			if (source.line(source.nextCode(last)) > source.line(last)) {
				clauses.add(new Clause(first, first, last));
				first = source.nextCode(last);
			}
		}
		return first;
	}

	private void add(int first, int last) {
		if (first <= last) {
			clauses.add(new Clause(first, head(first, last), last));
		}
	}

	private int head(int first, int last) {
		if (source.isAny(first, "return", "throw", "yield")) {
			return first + 1;
		}
		for (int token = first; token < last && !source.endsLine(token) && !source.is(token, "("); token++) {
			if (source.is(token, "=")) {
				return token + 1;
			}
		}
		return first;
	}
}
