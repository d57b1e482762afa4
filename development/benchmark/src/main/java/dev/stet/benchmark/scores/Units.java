package dev.stet.benchmark.scores;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import dev.stet.core.text.Lines;

/**
 * Counts the statements, blocks of padded rows and paragraphs of comments that come out neither as written nor as the
 * stock formatter's.
 */
record Units(Code written, Code byStet, Code byStock) {

	private static final Pattern PADDING = Pattern.compile("(?<=[^\\s.?!])(?: {2,}+|\\t)\\s*+(?=\\S)");
	private static final Pattern DECORATION = Pattern.compile("^\\s*+(?:/\\*++|\\*++(?!/)|//++)?|\\*++/\\s*$");
	/** A blank line, a block tag, or markup that begins or ends a block. */
	private static final String PARAGRAPH_END = "(?i)\\n\\n+|\\n(?=\\s*@[a-z]|.*(?:<(?:p|pre|[uod]l|table|blockquote|h\\d)\\b|\\{@snippet))|(?<=</pre>|</[uod]l>|</p>|<p>|</h\\d>|</table>)\\n";
	private static final int TAB_WIDTH = 4;

	Tally tally() {
		return Stream
				.of(written.statements().stream().map(this::statement), blocks(),
						IntStream.range(0, written.count()).boxed().flatMap(this::paragraphs))
				.flatMap(Function.identity()).reduce(Tally.NONE, Tally::plus);
	}

	private static Tally of(boolean whole, String text) {
		return new Tally(1, whole ? List.of() : List.of(text));
	}

	/**
	 * One in the body of a kept statement is wrapped for another depth than the stock formatter's, and cannot be
	 * compared.
	 */
	private Tally statement(Code.Statement statement) {
		List<Integer> breaks = byStet.breaks(statement);
		int first = statement.first();
		if (written.breaks(statement).equals(byStock.breaks(statement)) && breaks.equals(byStock.breaks(statement))
				|| column(byStet, first) != column(byStock, first)) {
			return Tally.NONE;
		}
		return of(breaks.equals(written.breaks(statement)) || breaks.equals(byStock.breaks(statement)),
				byStet.lines(first, statement.last()));
	}

	private static int column(Code code, int token) {
		return Lines.column(code.text(), code.start(token), TAB_WIDTH);
	}

	private static boolean isPadded(Code code, int token) {
		String gap = code.text().substring(code.end(token - 1), code.start(token));
		return gap.matches("[ \\t]+") && !gap.equals(" ");
	}

	/** A block is the adjacent lines that are padded to one column. */
	private Stream<Tally> blocks() {
		Map<String, List<Integer>> byEnd = new HashMap<>();
		List<List<Integer>> blocks = new ArrayList<>();
		IntStream.range(1, written.count()).filter(token -> isPadded(written, token)).forEach(token -> {
			int line = Lines.startOfLine(written.text(), written.start(token));
			List<Integer> block = byEnd.getOrDefault(line + " " + column(written, token), new ArrayList<>());
			if (block.isEmpty()) {
				blocks.add(block);
			}
			block.add(token);
			byEnd.put(Lines.startOfNextLine(written.text(), line) + " " + column(written, token), block);
		});
		return blocks.stream().filter(block -> block.size() > 1)
				.map(block -> of(
						block.stream().allMatch(token -> isPadded(byStet, token)) || block.stream()
								.allMatch(token -> isPadded(byStet, token) == isPadded(byStock, token)),
						byStet.lines(block.get(0), block.get(block.size() - 1))));
	}

	private static List<String> commentLines(Code code, int token) {
		return code.text().substring(token == 0 ? 0 : code.end(token - 1), code.start(token)).lines()
				.map(line -> DECORATION.matcher(line).replaceAll("").stripTrailing()).toList();
	}

	private Stream<Tally> paragraphs(int token) {
		if (written.start(token) - (token == 0 ? 0 : written.end(token - 1)) < "// a\n// b".length()) {
			return Stream.empty();
		}
		Set<String> stet = Set.copyOf(commentLines(byStet, token).stream().map(String::strip).toList());
		Set<String> stock = Set.copyOf(commentLines(byStock, token).stream().map(String::strip).toList());
		return Stream.of(String.join("\n", commentLines(written, token)).split(PARAGRAPH_END))
				.map(paragraph -> paragraph.lines().filter(line -> !line.isBlank()).toList())
				.filter(lines -> lines.size() > 1 && !lines.stream().map(String::strip).allMatch(stock::contains))
				.map(lines -> paragraph(lines, stet, stock));
	}

	/**
	 * Round kept lines, prose may be refilled. It is neither padded nor indented, and does not finish a kept line's
	 * sentence.
	 */
	private static Tally paragraph(List<String> lines, Set<String> stet, Set<String> stock) {
		IntPredicate stays = line -> stet.contains(lines.get(line).strip());
		IntPredicate kept = line -> stays.test(line) && !stock.contains(lines.get(line).strip());
		int base = Lines.skipBlanks(lines.get(0), 0);
		boolean torn = IntStream.range(0, lines.size()).anyMatch(kept)
				&& IntStream.range(0, lines.size()).filter(stays.negate()).anyMatch(line -> {
					String text = lines.get(line);
					return PADDING.matcher(text).find()
							|| Lines.skipBlanks(text, 0) > base + 1 && !lines.get(0).strip().startsWith("@")
							|| line > 0 && kept.test(line - 1) && lines.get(line - 1).matches(".*[a-z,]")
									&& text.matches("\\s*[a-z].*");
				});
		return of(!torn, IntStream.range(0, lines.size())
				.mapToObj(line -> (stays.test(line) ? " " : "!") + lines.get(line)).collect(Collectors.joining("\n")));
	}
}
