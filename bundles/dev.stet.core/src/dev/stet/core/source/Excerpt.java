package dev.stet.core.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.dom.ASTNode;
import org.eclipse.jdt.core.dom.NodeFinder;

/** Some of a source's tokens, written close together for the parser. It leads from the nodes back to the tokens. */
public final class Excerpt {
	private final Source source;
	private final StringBuilder text = new StringBuilder();
	private int[] tokens = new int[64];
	private int[] offsets = new int[64];
	private int[] tokensByOffset = {};
	private int count;

	Excerpt(Source source) {
		this.source = source;
	}

	/** All the code, without the comments. */
	public static Excerpt of(Source source) {
		Excerpt excerpt = new Excerpt(source);
		for (int token = source.nextCode(-1); token < source.count(); token = source.nextCode(token)) {
			excerpt.add(token);
		}
		return excerpt;
	}

	/** JDT's lists of children are untyped. */
	public static List<ASTNode> nodes(List<?> children) {
		List<ASTNode> nodes = new ArrayList<>(children.size());
		for (Object child : children) {
			if (child instanceof ASTNode node) {
				nodes.add(node);
			}
		}
		return nodes;
	}

	void add(int token) {
		begin(token).append(source.text(), source.start(token), source.end(token));
	}

	/** Writes a name in place of the expression that begins with the token. */
	void addPlaceholder(int token) {
		begin(token).append('x');
	}

	private StringBuilder begin(int token) {
		if (count == tokens.length) {
			tokens = Arrays.copyOf(tokens, count * 2);
			offsets = Arrays.copyOf(offsets, count * 2);
		}
		if (count > 0 && source.end(tokens[count - 1]) < source.start(token)) {
			text.append(' ');
		}
		tokens[count] = token;
		offsets[count++] = text.length();
		return text;
	}

	Source source() {
		return source;
	}

	char[] text() {
		char[] chars = new char[text.length()];
		text.getChars(0, chars.length, chars, 0);
		return chars;
	}

	/** The line, from 1, that an offset in the excerpt stands for. */
	int lineAt(int offset) {
		return count == 0 ? 1 : source.line(tokenAt(offset)) + 1;
	}

	private int tokenAt(int offset) {
		if (tokensByOffset.length != text.length() + 1) {
			// Every node is looked up several times.
			tokensByOffset = new int[text.length() + 1];
			for (int i = 0; i < count; i++) {
				Arrays.fill(tokensByOffset, offsets[i], i + 1 < count ? offsets[i + 1] : tokensByOffset.length,
						tokens[i]);
			}
		}
		return tokensByOffset[Math.max(0, Math.min(offset, text.length()))];
	}

	/** The innermost node that holds the token; null if the token is not in the excerpt. */
	public @Nullable ASTNode nodeAt(ASTNode root, int token) {
		int found = Arrays.binarySearch(tokens, 0, count, token);
		return found < 0 ? null : NodeFinder.perform(root, offsets[found], 1);
	}

	public int first(ASTNode node) {
		return tokenAt(node.getStartPosition());
	}

	public int last(ASTNode node) {
		return tokenAt(node.getStartPosition() + node.getLength() - 1);
	}

	boolean spansLines(ASTNode node) {
		return source.line(first(node)) < source.line(last(node));
	}
}
