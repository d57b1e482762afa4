package dev.stet.core.source;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.core.dom.ASTNode;

/** Finds the tokens of syntax nodes. */
public final class Nodes {
	private final Source source;

	public Nodes(Source source) {
		this.source = source;
	}

	/** JDT's lists of children are untyped. */
	public static List<ASTNode> of(List<?> children) {
		List<ASTNode> nodes = new ArrayList<>(children.size());
		for (Object child : children) {
			if (child instanceof ASTNode node) {
				nodes.add(node);
			}
		}
		return nodes;
	}

	public int first(ASTNode node) {
		return Math.max(0, source.at(node.getStartPosition()));
	}

	public int last(ASTNode node) {
		return source.at(node.getStartPosition() + node.getLength() - 1);
	}

	public boolean spansLines(ASTNode node) {
		int first = first(node);
		int last = last(node);
		return last > first && source.line(first) < source.line(last);
	}
}
