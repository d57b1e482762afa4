package dev.stet.core.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.dom.ASTNode;
import org.eclipse.jdt.core.dom.ASTVisitor;
import org.eclipse.jdt.core.dom.AbstractTypeDeclaration;
import org.eclipse.jdt.core.dom.AnonymousClassDeclaration;
import org.eclipse.jdt.core.dom.Block;
import org.eclipse.jdt.core.dom.BodyDeclaration;
import org.eclipse.jdt.core.dom.CatchClause;
import org.eclipse.jdt.core.dom.ClassInstanceCreation;
import org.eclipse.jdt.core.dom.CompilationUnit;
import org.eclipse.jdt.core.dom.Expression;
import org.eclipse.jdt.core.dom.LambdaExpression;
import org.eclipse.jdt.core.dom.Modifier;
import org.eclipse.jdt.core.dom.Name;
import org.eclipse.jdt.core.dom.Statement;
import org.eclipse.jdt.core.dom.SwitchExpression;
import org.eclipse.jdt.core.dom.Type;

import dev.stet.core.settings.Profile;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.RequestKinds;

/** What one parse tells about a source: its clauses, their series, and the bodies nested in them. */
public final class Syntax {
	private static final Set<Integer> NAMED_TYPES = Set.of(ASTNode.TYPE_DECLARATION, ASTNode.ENUM_DECLARATION,
			ASTNode.RECORD_DECLARATION, ASTNode.ANNOTATION_TYPE_DECLARATION);

	private final Source source;
	private final Excerpt excerpt;
	private final List<Clause> clauses = new ArrayList<>();
	private final List<Series> enumConstants = new ArrayList<>();
	private final List<ASTNode> constructs = new ArrayList<>();
	private final BitSet bodies = new BitSet();
	private final @Nullable Clause[] owners;
	private @Nullable ASTNode tree;

	private String level;

	/** Knows no clause. */
	public Syntax(Source source, Profile profile) {
		level = profile.sourceLevel();
		this.source = source;
		excerpt = new Excerpt(source);
		owners = new @Nullable Clause[source.count()];
	}

	/**
	 * Leaves out blocks that hold none of the needed tokens.
	 *
	 * @throws Refusal if a syntax error could hide a layout
	 */
	public static Syntax of(Source source, int kind, Profile profile, BitSet needed) {
		Syntax syntax = new Syntax(source, profile);
		if (RequestKinds.isComment(kind)) {
			return syntax;
		}
		source.requireWellFormed();
		if (ExcerptWriter.write(source, needed, Suspects.in(source, profile), syntax.excerpt)) {
			Parser.Parse parse = Parser.parse(syntax.excerpt, kind, profile);
			syntax.level = parse.level();
			syntax.read(parse.root());
		}
		return syntax;
	}

	private void read(ASTNode root) {
		tree = root;
		List<Series> series = new ArrayList<>();
		ClauseReader clauseReader = new ClauseReader(source, excerpt, clauses);
		SeriesReader seriesReader = new SeriesReader(source, excerpt, series);
		if (root instanceof Expression) {
			clauses.add(new Clause(excerpt.first(root), excerpt.first(root), excerpt.last(root)));
		}
		root.accept(new ASTVisitor() {
			@Override
			@NonNullByDefault({})
			public boolean preVisit2(ASTNode node) {
				if (node instanceof Name || node instanceof Type && !excerpt.spansLines(node)
						|| node instanceof Modifier) {
					return false;
				}
				if (node.getLength() == 0 || isHolder(node, root)) {
					return true;
				}
				if (node instanceof Statement || node instanceof BodyDeclaration || node instanceof CatchClause
						|| node instanceof LambdaExpression || node instanceof AnonymousClassDeclaration) {
					constructs.add(node);
				}
				clauseReader.read(node);
				if (excerpt.spansLines(node)) {
					seriesReader.read(node);
					noteBody(node);
					return true;
				}
				return !(node instanceof Expression) || mayHoldConstructs(node);
			}
		});
		clauses.forEach(this::claimTokens);
		series.forEach(this::attach);
	}

	private boolean mayHoldConstructs(ASTNode expression) {
		int last = excerpt.last(expression);
		for (int token = excerpt.first(expression); token <= last; token++) {
			if (source.isAny(token, "{", "->")) {
				return true;
			}
		}
		return false;
	}

	private void noteBody(ASTNode node) {
		if (node instanceof Block && node.getParent() instanceof LambdaExpression || node instanceof SwitchExpression
				|| node instanceof AnonymousClassDeclaration && node.getParent() instanceof ClassInstanceCreation) {
			int closer = excerpt.last(node);
			int opener = source.partner(closer);
			if (opener >= 0 && source.line(opener) < source.line(closer)) {
				bodies.set(isDoubleBrace(node, opener) ? opener + 1 : opener);
			}
		}
	}

	/** Whether a class body is an initializer alone, with both pairs of braces side by side. */
	public boolean isDoubleBrace(ASTNode node, int opener) {
		return node instanceof AnonymousClassDeclaration && source.is(opener + 1, "{") && !source.endsLine(opener)
				&& source.partner(opener + 1) == source.partner(opener) - 1
				&& !source.startsLine(source.partner(opener));
	}

	private void claimTokens(Clause clause) {
		for (int token = clause.first(); token <= clause.last(); token = next(token)) {
			owners[token] = clause;
			if (token > clause.first() && source.startsLine(token)) {
				clause.breaks().add(token);
			}
		}
	}

	private void attach(Series series) {
		Clause owner = owners[series.first()];
		if (series.sort() == Series.Sort.CONSTANTS) {
			enumConstants.add(series);
		} else if (owner != null) {
			owner.series().add(series);
		}
	}

	/** The token after this one in its clause: the closing brace, if this one opens a body. */
	public int next(int token) {
		return bodies.get(token) ? source.partner(token) : token + 1;
	}

	/** Whether the token opens a multi-line lambda, anonymous class or switch expression body. */
	public boolean opensBody(int token) {
		return token >= 0 && bodies.get(token);
	}

	public boolean closesBody(int token) {
		return source.kind(token) == TokenKind.CLOSER && opensBody(source.partner(token));
	}

	public List<Clause> clauses() {
		return clauses;
	}

	public @Nullable Clause clauseOf(int token) {
		return owners[token];
	}

	public List<Series> enumConstants() {
		return enumConstants;
	}

	/** Statements, members, catch clauses, lambdas and class bodies, outer ones first. */
	public List<ASTNode> constructs() {
		return constructs;
	}

	/** The last token of the largest node that begins with this token, or -1. */
	public int endOfNodeAt(int token) {
		ASTNode root = tree;
		ASTNode node = root == null ? null : excerpt.nodeAt(root, token);
		if (node == null || excerpt.first(node) != token) {
			return -1;
		}
		while (node.getParent() != null && !isHolder(node.getParent(), root)
				&& excerpt.first(node.getParent()) == token) {
			node = node.getParent();
		}
		return excerpt.last(node);
	}

	/** Whether the node stands for the whole text rather than for something in it. */
	private static boolean isHolder(ASTNode node, @Nullable ASTNode root) {
		// Eclipse 2023-12 has no constant for the class around a compact source file.
		boolean isImplicitClass = node instanceof AbstractTypeDeclaration && !NAMED_TYPES.contains(node.getNodeType());
		return node == root && !(root instanceof Expression) || node instanceof CompilationUnit || isImplicitClass;
	}

	/** The project's source level, or a newer one if the code needs it. */
	public String level() {
		return level;
	}

	public Excerpt excerpt() {
		return excerpt;
	}
}
