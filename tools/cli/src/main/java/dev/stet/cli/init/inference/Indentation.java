package dev.stet.cli.init.inference;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

import org.eclipse.jdt.core.JavaCore;

import dev.stet.core.source.Source;
import dev.stet.core.text.Lines;

/** Counts how far the first line of each block is indented. */
final class Indentation {
	private static final int USUAL_WIDTH = 4;
	private static final int MIXED_TAB_WIDTH = 8;
	/** {@code .editorconfig} decides if at least one block in so many follows it. */
	private static final int BLOCKS_PER_FOLLOWER = 4;
	/** Where tabs and spaces are mixed, every other level ends in a tab. Shallow code has fewer of those. */
	private static final int BLOCKS_PER_MIXED = 5;
	private static final String TAB = "\t";
	private static final String MIXED = "mixed";

	private Indentation() {
	}

	static Answer of(Sample sample, EditorConfig config) {
		Map<String, Integer> counts = new TreeMap<>();
		sample.files().forEach(file -> count(new Source(file.text(), 1), counts));
		int blocks = counts.values().stream().mapToInt(Integer::intValue).sum();
		String commonest = counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey)
				.orElse(TAB);
		Optional<String> stated = config.usesTabs().orElse(commonest.equals(TAB)) ? config.usesTabs().map(tabs -> TAB)
				: config.indentSize().map(" "::repeat);
		String unit = stated.filter(one -> counts.getOrDefault(one, 0) * BLOCKS_PER_FOLLOWER >= blocks)
				.orElse(commonest);
		if (counts.getOrDefault(MIXED, 0) * BLOCKS_PER_MIXED > blocks) {
			return answer("indentation by 4 columns, with tabs of width 8", MIXED, MIXED_TAB_WIDTH, USUAL_WIDTH);
		} else if (unit.equals(TAB)) {
			int width = config.tabWidth().orElse(USUAL_WIDTH);
			return answer("indentation by tabs of width " + width, JavaCore.TAB, width, width);
		}
		return answer("indentation by " + unit.length() + " spaces", JavaCore.SPACE, unit.length(), unit.length());
	}

	private static Answer answer(String words, String character, int tabSize, int indentSize) {
		return Answer.of(words, "tabulation.char", character, "tabulation.size", tabSize, "indentation.size",
				indentSize);
	}

	/** The closing brace shows the block's depth better than a header, which may be wrapped. */
	private static void count(Source source, Map<String, Integer> counts) {
		for (int token = 0; token < source.count(); token++) {
			int closer = source.is(token, "{") ? source.partner(token) : -1;
			if (closer > token + 1 && source.endsLine(token) && source.endsLine(closer - 1)) {
				String inner = indentation(source, token + 1);
				String outer = indentation(source, closer);
				if (inner.startsWith(outer) && inner.substring(outer.length()).matches("\t| {1,8}")) {
					counts.merge(inner.substring(outer.length()), 1, Integer::sum);
				} else if (outer.endsWith(" ") && inner.equals(outer.replace(" ", "") + TAB)) {
					counts.merge(MIXED, 1, Integer::sum);
				}
			}
		}
	}

	private static String indentation(Source source, int token) {
		return source.text().substring(Lines.startOfLine(source.text(), source.start(token)), source.start(token));
	}
}
