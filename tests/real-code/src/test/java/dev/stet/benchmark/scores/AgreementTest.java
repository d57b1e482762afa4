package dev.stet.benchmark.scores;

import static dev.stet.benchmark.scores.Samples.forAll;
import static dev.stet.benchmark.scores.Samples.same;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;

import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.dom.AST;
import org.eclipse.jdt.core.dom.ASTNode;
import org.eclipse.jdt.core.dom.ASTParser;
import org.eclipse.jdt.core.dom.ASTVisitor;
import org.eclipse.jdt.core.dom.Block;
import org.eclipse.jdt.core.dom.FieldDeclaration;
import org.eclipse.jdt.core.dom.MethodDeclaration;
import org.eclipse.jdt.core.dom.Statement;
import org.junit.jupiter.api.Test;

import dev.stet.core.engine.Engine;
import dev.stet.core.explain.Explanation;
import dev.stet.core.restore.Restorer;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Restoration;

/** On real files, the commands agree with each other, and none skips code in silence. */
class AgreementTest {
	private static final int ONE_IN = 8;
	private static final int MOST_ASKED = 4;

	@Test
	void afterRestoreAndFormatBothChecksPass() {
		forAll(sample -> {
			String base = Fences.in(sample.text()).text();
			Restorer restorer = new Restorer(sample.engine(Settings.DEFAULTS), base);
			String restored = restore(sample, restorer, edited(base, sample.random()));
			same(restored, restore(sample, restorer, restored));
			String formatted = sample.stet(restored);
			return formatted.equals(sample.stet(formatted)) && same(formatted, restore(sample, restorer, formatted));
		});
	}

	private static String restore(Sample sample, Restorer restorer, String text) {
		Restoration restoration = restorer.restore(sample.whole(text));
		assertEquals(restoration.edits().isEmpty(), restoration.layouts().isEmpty(), "what is listed is restored");
		return Edit.apply(text, restoration.edits());
	}

	@Test
	void aLineThatIsListedAsKeptIsExplainedAsKept() {
		forAll(sample -> {
			String text = Fences.in(sample.text()).text();
			Engine engine = sample.engine(Settings.DEFAULTS);
			List<Region> listed = new ArrayList<>(Explanation.of(engine, sample.whole(text)));
			Collections.shuffle(listed, sample.random());
			Source source = new Source(text, 1);
			for (Region region : listed.subList(0, Math.min(MOST_ASKED, listed.size()))) {
				int line = source.lineAt(region.start()) + 1;
				String headline = Explanation.ofLine(engine, sample.whole(text), line).orElseThrow().headline();
				assertFalse(headline.contains("not kept"), "line " + line + ", " + region.rule() + ": " + headline);
			}
			return !listed.isEmpty();
		});
	}

	@Test
	void aSloppyStatementIsTidiedInEveryMethod() {
		forAll(sample -> {
			String text = Fences.in(sample.text()).text();
			List<Edit> insertions = nodes(text).stream()
					.filter(node -> node instanceof Block && node.getParent() instanceof MethodDeclaration method
							&& !method.isConstructor())
					.mapToInt(body -> body.getStartPosition() + 1).filter(brace -> text.charAt(brace) == '\n')
					.mapToObj(
							brace -> new Edit(brace, brace, "\n" + Lines.indentation(text, brace + 1) + "int   zz=1 ;"))
					.toList();
			String result = sample.stet(Edit.apply(text, insertions));
			assertTrue(!result.contains("zz=1") || text.contains("@formatter:"),
					() -> result.substring(result.indexOf("zz=1")).lines().limit(ONE_IN).toList().toString());
			return !insertions.isEmpty();
		});
	}

	/** Deletes some statements and fields, moves a method to the end, and gives names other lengths. */
	private static String edited(String text, Random random) {
		List<Edit> edits = new ArrayList<>();
		int free = 0;
		boolean moved = false;
		for (ASTNode node : nodes(text)) {
			int start = Lines.startOfLine(text, node.getStartPosition());
			int end = Lines.startOfNextLine(text, node.getStartPosition() + node.getLength());
			boolean ownsLines = text.substring(start, end).strip().length() == node.getLength();
			boolean moves = !moved && node instanceof MethodDeclaration
					&& node.getParent().getParent() == node.getRoot();
			boolean goes = node instanceof FieldDeclaration
					|| node instanceof Statement && node.getParent() instanceof Block;
			boolean isFree = start >= free && ownsLines;
			if (isFree && (moves || goes) && random.nextInt(ONE_IN) == 0) {
				edits.add(new Edit(start, end, ""));
				free = end;
				if (moves) {
					int closer = node.getParent().getStartPosition() + node.getParent().getLength() - 1;
					edits.add(new Edit(closer, closer, text.substring(start, end)));
					moved = true;
				}
			}
		}
		edits.sort(Comparator.comparingInt(Edit::start));
		return Texts.TOKEN.matcher(Edit.apply(text, edits)).replaceAll(token -> renamed(token.group()));
	}

	private static String renamed(String token) {
		boolean isName = token.matches("[a-z]+[A-Z]\\w*|[A-Z]{2}[A-Z_]{3,}");
		return switch (isName ? Math.floorMod(token.hashCode(), ONE_IN) : -1) {
		case 0 -> "$0Longer";
		case 1 -> token.substring(0, 2) + "X";
		default -> "$0";
		};
	}

	/** In the order of their starts. */
	private static List<ASTNode> nodes(String text) {
		ASTParser parser = ASTParser.newParser(AST.getJLSLatest());
		parser.setCompilerOptions(Map.of(JavaCore.COMPILER_SOURCE, "21", JavaCore.COMPILER_COMPLIANCE, "21"));
		parser.setSource(text.toCharArray());
		List<ASTNode> nodes = new ArrayList<>();
		parser.createAST(null).accept(new ASTVisitor() {
			@Override
			public void preVisit(ASTNode node) {
				nodes.add(node);
			}
		});
		return nodes;
	}
}
