package dev.stet.benchmark.scores;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import dev.stet.core.text.Lines;

/**
 * A text after an edit in or round a wrapped statement.
 *
 * @param row a token that begins one of the statement's rows now
 */
record EverydayEdit(String name, String text, int row) {
	static List<EverydayEdit> of(Code code, Code.Statement statement) {
		List<Integer> rows = code.breaks(statement);
		int row = rows.get((rows.size() - 1) / 2);
		int next = rows.get((rows.size() + 1) / 2);
		List<EverydayEdit> edits = new ArrayList<>(List.of(inserting("a space", code, code.start(row), " ", row)));
		IntStream.range(row, next).filter(token -> code.word(token).matches("\"[^\"].*|[a-z]\\w*[A-Z]\\w*")).findFirst()
				.ifPresent(
						name -> edits.add(inserting("a longer name", code, code.start(name) + 1, "aLongerName", row)));
		if (canBeRepeated(code, row, next)) {
			edits.add(inserting("a repeated row", code, Lines.startOfNextLine(code.text(), code.end(next - 1)),
					code.lines(row, next - 1), row));
		}
		alone(code, statement, row).ifPresent(edits::add);
		return edits;
	}

	private static EverydayEdit inserting(String name, Code code, int offset, String text, int row) {
		return new EverydayEdit(name, new StringBuilder(code.text()).insert(offset, text).toString(), row);
	}

	private static boolean canBeRepeated(Code code, int row, int next) {
		int depth = 0;
		for (int token = row; token < next; token++) {
			depth += code.isAny(token, "(") ? 1 : code.isAny(token, ")") ? -1 : 0;
			if (depth < 0 || code.isAny(token, "{}<>=?:")) {
				return false;
			}
		}
		return depth == 0 && (code.isAny(row, ".+&|") && code.word(row).equals(code.word(next))
				|| code.isAny(row - 1, ",") && code.isAny(next - 1, ","));
	}

	/** The text without the other members of the statement's top-level type. */
	private static Optional<EverydayEdit> alone(Code code, Code.Statement statement, int row) {
		int depth = 0;
		int opener = -1;
		int first = -1;
		int last = -1;
		for (int token = 0; token < code.count() && !(opener < 0 && code.word(token).equals("enum")); token++) {
			depth += code.isAny(token, "({") ? 1 : code.isAny(token, ")}") ? -1 : 0;
			boolean endsMember = depth == 1
					&& (code.isAny(token, ";") || code.isAny(token, "}") && !code.isAny(token + 1, ";,."));
			opener = depth == 1 && code.isAny(token, "{") ? token : opener;
			if (token < statement.first() && (endsMember || token == opener)) {
				first = token + 1;
			} else if (endsMember && last < 0) {
				last = token;
			} else if (depth == 0 && last >= 0 && opener >= 0 && first > opener) {
				String text = code.text();
				return Optional.of(new EverydayEdit("the other members deleted", text.substring(0, code.end(opener))
						+ text.substring(code.end(first - 1), code.end(last)) + text.substring(code.end(token - 1)),
						row - first + opener + 1));
			}
		}
		return Optional.empty();
	}
}
