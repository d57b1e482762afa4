package dev.stet.core.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.dom.ASTNode;
import org.eclipse.jdt.core.dom.AbstractTypeDeclaration;
import org.eclipse.jdt.core.dom.ArrayInitializer;
import org.eclipse.jdt.core.dom.Block;
import org.eclipse.jdt.core.dom.ChildListPropertyDescriptor;
import org.eclipse.jdt.core.dom.ConditionalExpression;
import org.eclipse.jdt.core.dom.EnumDeclaration;
import org.eclipse.jdt.core.dom.FieldAccess;
import org.eclipse.jdt.core.dom.ForStatement;
import org.eclipse.jdt.core.dom.InfixExpression;
import org.eclipse.jdt.core.dom.MethodDeclaration;
import org.eclipse.jdt.core.dom.MethodInvocation;
import org.eclipse.jdt.core.dom.NormalAnnotation;
import org.eclipse.jdt.core.dom.TryStatement;
import org.eclipse.jdt.core.dom.UnionType;

import dev.stet.core.source.Series.Item;
import dev.stet.core.source.Series.Sort;

/** Finds the {@link Series} among a node's children. */
final class SeriesReader {
	private static final String[] HEADER_KEYWORDS = { "extends", "implements", "permits", "throws" };
	private final Source source;
	private final Excerpt excerpt;
	private final List<Series> found;

	SeriesReader(Source source, Excerpt excerpt, List<Series> found) {
		this.source = source;
		this.excerpt = excerpt;
		this.found = found;
	}

	void read(ASTNode node) {
		if (node instanceof InfixExpression infix) {
			readOperands(infix);
		} else if (node instanceof ConditionalExpression) {
			readLadder(node);
		} else if (node instanceof ForStatement) {
			readForHeader(excerpt.first(node));
		} else if (!(node instanceof Block)) {
			readChain(node);
			readHeader(node);
			for (Object property : node.structuralPropertiesForType()) {
				if (property instanceof ChildListPropertyDescriptor list
						&& node.getStructuralProperty(list) instanceof List<?> children && !children.isEmpty()) {
					readList(node, list, Excerpt.nodes(children));
				}
			}
		}
	}

	private void readList(ASTNode parent, ChildListPropertyDescriptor property, List<ASTNode> children) {
		ASTNode first = children.get(0);
		if (property == EnumDeclaration.ENUM_CONSTANTS_PROPERTY) {
			add(Sort.CONSTANTS, items(children));
		} else if (parent instanceof ArrayInitializer) {
			add(Sort.ARRAY, items(children));
		} else if (parent instanceof NormalAnnotation) {
			add(Sort.ATTRIBUTES, items(children));
		} else if (property == TryStatement.RESOURCES2_PROPERTY || parent instanceof UnionType
				|| source.is(source.previousCode(excerpt.first(first)), "(")
						&& source.is(source.nextCode(excerpt.last(first)), ")")
				|| children.size() > 1 && source.is(source.nextCode(excerpt.last(first)), ",")) {
			add(Sort.LIST, items(children));
		}
	}

	/**
	 * A declaration from its name on, parted before {@code extends}, {@code implements}, {@code permits} and
	 * {@code throws}.
	 */
	private void readHeader(ASTNode node) {
		ASTNode name = node instanceof AbstractTypeDeclaration type ? type.getName()
				: node instanceof MethodDeclaration method ? method.getName() : null;
		if (name == null || name.getLength() == 0) {
			return;
		}
		List<Item> parts = new ArrayList<>();
		int first = excerpt.first(name);
		int angles = 0;
		int token = first;
		for (; token < source.count()
				&& !source.isAny(token, "{", ";"); token = source.nextCode(Math.max(token, source.partner(token)))) {
			angles += source.is(token, "<") ? 1 : source.is(token, ">") ? -1 : 0;
			if (angles == 0 && token > first && source.isAny(token, HEADER_KEYWORDS)) {
				parts.add(new Item(first, source.previousCode(token)));
				first = token;
			}
		}
		if (!parts.isEmpty()) {
			parts.add(new Item(first, source.previousCode(token)));
			add(Sort.HEADER, parts);
		}
	}

	private void readChain(ASTNode node) {
		if (receiver(node) == null || node.getParent() != null && receiver(node.getParent()) == node) {
			return;
		}
		List<Item> steps = new ArrayList<>();
		ASTNode step = node;
		for (ASTNode receiver = receiver(step); receiver != null; receiver = receiver(step)) {
			steps.add(new Item(source.nextCode(source.nextCode(excerpt.last(receiver))), excerpt.last(step)));
			step = receiver;
		}
		steps.add(item(step));
		Collections.reverse(steps);
		add(Sort.CHAIN, steps);
	}

	private static @Nullable ASTNode receiver(ASTNode node) {
		if (node instanceof FieldAccess access && access.getExpression() instanceof MethodInvocation) {
			return access.getExpression();
		}
		return node instanceof MethodInvocation call ? call.getExpression() : null;
	}

	private void readOperands(InfixExpression infix) {
		if (infix.getParent() instanceof InfixExpression parent && continuesLeft(parent) == infix) {
			return;
		}
		List<ASTNode> operands = new ArrayList<>();
		for (InfixExpression part = infix; part != null; part = continuesLeft(part)) {
			List<ASTNode> extended = Excerpt.nodes(part.extendedOperands());
			Collections.reverse(extended);
			operands.addAll(extended);
			operands.add(part.getRightOperand());
			if (continuesLeft(part) == null) {
				operands.add(part.getLeftOperand());
			}
		}
		Collections.reverse(operands);
		boolean text = isSum(infix) && operands.stream().mapToInt(ASTNode::getNodeType)
				.anyMatch(type -> type == ASTNode.STRING_LITERAL || type == ASTNode.TEXT_BLOCK);
		add(text ? Sort.CONCATENATION : Sort.OPERANDS, items(operands));
	}

	/** The left operand, if it is more of the same series. */
	private static @Nullable InfixExpression continuesLeft(InfixExpression infix) {
		return infix.getLeftOperand() instanceof InfixExpression left
				&& (left.getOperator() == infix.getOperator() || isSum(left) && isSum(infix)) ? left : null;
	}

	private static boolean isSum(InfixExpression infix) {
		return infix.getOperator() == InfixExpression.Operator.PLUS
				|| infix.getOperator() == InfixExpression.Operator.MINUS;
	}

	private void readLadder(ASTNode top) {
		if (top.getLocationInParent() == ConditionalExpression.ELSE_EXPRESSION_PROPERTY) {
			return;
		}
		List<Item> parts = new ArrayList<>();
		ASTNode rest = top;
		while (rest instanceof ConditionalExpression rung) {
			parts.add(item(rung.getExpression()));
			parts.add(item(rung.getThenExpression()));
			rest = rung.getElseExpression();
		}
		parts.add(item(rest));
		add(Sort.LADDER, parts);
	}

	private void readForHeader(int keyword) {
		int opener = source.nextCode(keyword);
		int closer = source.partner(opener);
		List<Item> parts = new ArrayList<>();
		int first = source.nextCode(opener);
		for (int token = first; token <= closer; token = source.nextCode(Math.max(token, source.partner(token)))) {
			if (token == closer || source.is(token, ";")) {
				if (first < token) {
					parts.add(new Item(first, source.previousCode(token)));
				}
				first = source.nextCode(token);
			}
		}
		if (!parts.isEmpty()) {
			found.add(new Series(Sort.LIST, parts, opener));
		}
	}

	private List<Item> items(List<ASTNode> children) {
		return children.stream().map(this::item).toList();
	}

	private Item item(ASTNode node) {
		return new Item(excerpt.first(node), excerpt.last(node));
	}

	private void add(Sort sort, List<Item> items) {
		int before = source.previousCode(items.get(0).first());
		int after = source.nextCode(items.get(items.size() - 1).last());
		if (source.isAny(after, ",", ";")) {
			after = source.nextCode(after);
		}
		boolean enclosed = (sort == Sort.ARRAY || sort == Sort.LIST || sort == Sort.ATTRIBUTES || sort == Sort.OPERANDS)
				&& before >= 0 && source.partner(before) == after;
		found.add(new Series(sort, items, enclosed ? before : -1));
	}
}
