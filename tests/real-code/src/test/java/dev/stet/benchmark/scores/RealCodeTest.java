package dev.stet.benchmark.scores;

import static dev.stet.benchmark.scores.Samples.forAll;
import static dev.stet.benchmark.scores.Samples.same;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jdt.core.dom.AST;
import org.eclipse.jdt.core.dom.ASTParser;
import org.eclipse.jdt.core.dom.CompilationUnit;
import org.eclipse.jdt.core.dom.TypeDeclaration;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.junit.jupiter.api.Test;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.shortcuts.ShortCut;
import dev.stet.core.explain.Explanation;
import dev.stet.core.restore.Restorer;
import dev.stet.core.rules.shared.Habits;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;

/** The promises of {@code docs/guarantees.md}, on a seeded sample of real files under several profiles. */
class RealCodeTest {
	private static final int STRIDE = 4;

	@Test
	void theCodeStaysAndASecondRunChangesNothing() {
		forAll(sample -> {
			String once = sample.stet(sample.text());
			assertEquals(Texts.codeTokens(sample.text()), Texts.codeTokens(once));
			String twice = sample.stet(once);
			if (!twice.equals(once)) {
				String stock = sample.stock(sample.text());
				assertNotEquals(stock, sample.stock(stock), Texts.firstDifference(once, twice));
			}
			return true;
		});
	}

	@Test
	void aSecondRunChangesNoCommentWhoseStarsWereCrooked() {
		forAll(sample -> {
			Random random = sample.random();
			String once = sample.stet(changeLines(sample.text(), line -> random.nextBoolean(),
					line -> line.matches("\\s+(\\*|//) .*") ? "    " + line : line));
			String stock = sample.stock(sample.text());
			return stock.equals(sample.stock(stock)) && same(once, sample.stet(once));
		});
	}

	@Test
	void formattingOneRowOfAMisplacedStatementFinishesIt() {
		forAll(sample -> {
			String clean = sample.stet(Fences.in(sample.text()).text());
			Source source = new Source(clean, 1);
			List<Region> kept = Explanation.of(sample.engine(Settings.DEFAULTS), sample.whole(clean)).stream()
					.filter(region -> region.isSure() && source.startsLine(source.at(region.start()))).toList();
			for (Region region : kept.subList(0, Math.min(STRIDE, kept.size()))) {
				int first = source.lineAt(region.start());
				int last = source.lineAt(region.end());
				String text = changeLines(clean, line -> line >= first && line <= last,
						line -> line.isBlank() ? line : line.replaceFirst("^\\s", "$0$0"));
				if (clean.equals(sample.stet(text))) {
					same(clean, sample.stet(sample.lines(text, line -> line == last)));
				}
			}
			return !kept.isEmpty();
		});
	}

	@Test
	void afterLongerNamesOnlyBlanksAreRestoredAndOnlyOnce() {
		forAll(sample -> {
			String clean = sample.stet(Fences.in(sample.text()).text());
			String edited = Texts.TOKEN.matcher(clean)
					.replaceAll(token -> token.group().matches("[a-z]+[A-Z]\\w*")
							? "$0" + "x".repeat(token.group().length() % 3)
							: "$0");
			Restorer restorer = new Restorer(sample.engine(Settings.DEFAULTS), clean);
			String once = Edit.apply(edited, restorer.lineUp(sample.whole(edited)).edits());
			same(edited.replaceAll("[ \t]", ""), once.replaceAll("[ \t]", ""));
			return same(once, Edit.apply(once, restorer.lineUp(sample.whole(once)).edits()));
		});
	}

	@Test
	void formattingTheSpacesInKeptRowsSettlesAtOnce() {
		forAll(sample -> {
			Engine engine = sample.engine(SettingsFormat.read(Map.of(SettingsFormat.ROW_SPACING, "format")));
			String once = Edit.apply(sample.text(), engine.format(sample.whole(sample.text())));
			assertEquals(Texts.codeTokens(sample.text()), Texts.codeTokens(once));
			String stock = sample.stock(sample.text());
			return stock.equals(sample.stock(stock)) && same(once, Edit.apply(once, engine.format(sample.whole(once))));
		});
	}

	@Test
	void aDocCommentReadsTheSame() {
		forAll(sample -> {
			List<List<String>> written = DocPages.of(sample.text());
			assertIterableEquals(written, DocPages.of(sample.stet(sample.text())));
			return !written.isEmpty();
		});
	}

	@Test
	void thePagesShowASpaceThatWasPutBeforeAComma() {
		assertNotEquals(DocPages.of("/** {@code a}, b */ class A {}"), DocPages.of("/** {@code a} , b */ class A {}"));
		assertEquals(DocPages.of("/** {@code a}, b */ class A {}"),
				DocPages.of("/**\n * {@code a},\n * b\n */ class A {}"));
	}

	@Test
	void whatTheStockFormatterWroteStays() {
		forAll(sample -> {
			String stock = sample.stock(sample.text());
			return stock.equals(sample.stock(stock)) && same(stock, sample.stet(stock));
		});
	}

	@Test
	void withEveryRuleOffTheResultIsTheStockOne() {
		forAll(sample -> Stream.of(sample.whole(sample.text()), sample.lines(sample.text(), line -> line % STRIDE == 0))
				.allMatch(request -> same(sample.stock(request), Edit.apply(sample.text(),
						sample.engine(Settings.DEFAULTS.withRules(Set.of())).format(request)))));
	}

	@Test
	void eachShortCutGivesThePlainPathsBytes() {
		forAll(sample -> {
			int edited = sample.random().nextInt((int) sample.text().lines().count());
			List<Request> requests = List.of(sample.whole(sample.text()),
					sample.lines(sample.text(), line -> line >= edited && line < edited + STRIDE));
			for (Request request : requests) {
				String plain = sample.stet(request, Set.of());
				same(plain, sample.stet(request));
				// One may hide the fault of another.
				same(plain, sample.stet(request, Set.of(ShortCut.values()[edited % ShortCut.values().length])));
			}
			return true;
		});
	}

	@Test
	void lineEndsMakeNoDifference() {
		forAll(sample -> same(sample.stet(sample.text()).replace("\n", "\r\n"),
				sample.stet(sample.text().replace("\n", "\r\n"))));
	}

	@Test
	void aSelectionChangesNothingInAFormattedFile() {
		forAll(sample -> {
			String clean = sample.stet(sample.text());
			return clean.equals(sample.stet(clean)) && IntStream.range(0, STRIDE)
					.allMatch(first -> same(clean, sample.stet(sample.lines(clean, line -> line % STRIDE == first))));
		});
	}

	@Test
	void aSelectionLeavesTheLinesThatTheWholeFileLeaves() {
		forAll(sample -> {
			Map<Integer, String> left = codeLines(sample.text());
			left.entrySet().retainAll(codeLines(sample.stet(sample.text())).entrySet());
			Random random = sample.random();
			left.entrySet().removeAll(
					codeLines(sample.stet(sample.lines(sample.text(), line -> line == 0 || random.nextInt(3) == 0)))
							.entrySet());
			assertEquals(Map.of(), left);
			return true;
		});
	}

	@Test
	void slipsOnSelectedLinesAreMended() {
		forAll(sample -> {
			String clean = sample.stet(sample.text());
			Set<Integer> slipped = plainStatements(sample, clean);
			String text = changeLines(clean, slipped::contains, line -> " " + line.replaceFirst(";$", " ;"));
			return !slipped.isEmpty() && clean.equals(sample.stet(text))
					&& same(clean, sample.stet(sample.lines(text, slipped::contains)));
		});
	}

	@Test
	void inOldCodeSelectedLinesFollowTheirNeighboursAsTheStockFormattersDo() {
		forAll(sample -> {
			String clean = sample.stock(Fences.in(sample.text()).text());
			String level = ToolFactory.createCodeFormatter(sample.team().options()).createIndentationString(2);
			Set<Integer> chosen = plainStatements(sample, clean);
			String old = changeLines(changeLines(clean, line -> true, line -> line.isBlank() ? line : level + line),
					chosen::contains, line -> " " + line);
			return !chosen.isEmpty() && same(sample.stock(sample.lines(old, chosen::contains)),
					sample.stet(sample.lines(old, chosen::contains)));
		});
	}

	@Test
	void aMemberComesOutAsASnippetAsItDoesInItsFile() {
		forAll(sample -> {
			List<String> written = methods(sample.text());
			List<String> inFile = methods(sample.stet(sample.text()));
			List<String> byStock = methods(sample.stock(sample.text()));
			int compared = 0;
			for (int i = 0; i < written.size() && written.size() == inFile.size()
					&& written.size() == byStock.size(); i++) {
				String member = written.get(i);
				Request snippet = new Request(
						CodeFormatter.K_CLASS_BODY_DECLARATIONS | CodeFormatter.F_INCLUDE_COMMENTS, member,
						Selection.all(member), 1, "\n");
				if (!restsOnItsFile(sample, snippet) && sample.stock(snippet).equals(byStock.get(i))) {
					same(inFile.get(i), sample.stet(snippet));
					compared++;
				}
			}
			return compared > 0;
		});
	}

	/** A snippet shows neither the habits of its file, nor its siblings, nor a tag above it. */
	private static boolean restsOnItsFile(Sample sample, Request snippet) {
		Profile profile = new Profile(sample.team().options());
		int start = sample.text().indexOf(snippet.text());
		Predicate<Region> doubtful = region -> region.needsNeighbours() || !region.isMarked()
				&& !region.keeps(Keeps.COMMENTS)
				&& !Habits.of(new Source(sample.text(), profile.tabWidth()), profile, Settings.DEFAULTS)
						.equals(Habits.of(new Source(snippet.text(), profile.tabWidth()), profile, Settings.DEFAULTS));
		Engine engine = sample.engine(Settings.DEFAULTS);
		int end = start + snippet.text().length();
		return Explanation.of(engine, snippet).stream().anyMatch(doubtful)
				|| Explanation.of(engine, sample.whole(sample.text())).stream()
						.anyMatch(region -> region.start() < end && region.end() > start
								&& (doubtful.test(region) || region.start() < start || region.end() > end));
	}

	/** The whole lines of the first few methods of the first type, each with its doc comment. */
	private static List<String> methods(String text) {
		ASTParser parser = ASTParser.newParser(AST.getJLSLatest());
		parser.setCompilerOptions(Map.of(JavaCore.COMPILER_SOURCE, "21", JavaCore.COMPILER_COMPLIANCE, "21",
				JavaCore.COMPILER_DOC_COMMENT_SUPPORT, JavaCore.ENABLED));
		parser.setSource(text.toCharArray());
		List<?> types = ((CompilationUnit) parser.createAST(null)).types();
		return types.isEmpty() || !(types.get(0) instanceof TypeDeclaration type) ? List.of()
				: Stream.of(type.getMethods()).limit(STRIDE)
						.map(method -> text.substring(Lines.startOfLine(text, method.getStartPosition()),
								method.getStartPosition() + method.getLength()))
						.toList();
	}

	/**
	 * Some lines that hold one short statement, well apart, in no lambda and in no kept region. Those below one are all
	 * taken.
	 */
	private static Set<Integer> plainStatements(Sample sample, String text) {
		Source source = new Source(text, 4);
		BitSet kept = new BitSet();
		Explanation.of(sample.engine(Settings.DEFAULTS), sample.whole(text))
				.forEach(region -> kept.set(source.lineAt(region.start()), source.lineAt(region.end()) + 1));
		Random random = sample.random();
		Set<Integer> lines = new TreeSet<>();
		for (int first = 0; first < source.count(); first = source.is(first, "(") ? source.partner(first) : first + 1) {
			int line = source.line(first);
			int last = source.lastOnLine(first);
			if (source.startsLine(first) && source.isAny(source.previousCode(first), ";", "{", "}")
					&& source.is(last, ";") && source.kind(first) == TokenKind.WORD && source.enclosing(last) == source.enclosing(first) && source.line(last) == line && source.endColumn(last) < 70
					&& !kept.get(line) && !lines.contains(line - 1)
					&& (kept.get(source.line(first - 1)) || random.nextInt(STRIDE) == 0)) {
				lines.add(line);
			}
		}
		return lines;
	}

	private static String changeLines(String text, IntPredicate chosen, UnaryOperator<String> change) {
		String[] lines = text.split("\n", -1);
		return IntStream.range(0, lines.length).mapToObj(i -> chosen.test(i) ? change.apply(lines[i]) : lines[i])
				.collect(Collectors.joining("\n"));
	}

	/** The lines that begin with code, by the number of that token. */
	private static Map<Integer, String> codeLines(String text) {
		Map<Integer, String> lines = new HashMap<>();
		int number = 0;
		for (MatchResult token : Texts.TOKEN.matcher(text).results().filter(one -> !Texts.isComment(one.group()))
				.toList()) {
			int start = Lines.startOfLine(text, token.start());
			if (Lines.skipBlanks(text, start) == token.start()) {
				lines.put(number, text.substring(start, Lines.endOfLine(text, start)));
			}
			number++;
		}
		return lines;
	}
}
