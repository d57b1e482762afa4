package dev.stet.core.rules.comments;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Verdict;
import dev.stet.core.settings.Profile;
import dev.stet.core.text.Lines;

/** Finds the lines of a comment that are rows of a table: padded inside, or short and built alike. */
record TextTables(CommentLines lines, Profile profile) {

	private static final int FEWEST_ALIKE = 3;
	/** Markdown's link definitions and quotes, which no longer work once they are joined. */
	private static final Pattern LINE_OF_MARKDOWN = Pattern.compile("\\[[^\\]]++\\]: \\S++(?: [\"'(].*)?|>(?: .*)?");
	/** An inline tag or a word, with the next one if it is so short that any sentence has it. */
	private static final Pattern OPENING = Pattern.compile("\\(?\\{@[^}]*+\\}|(?:[a-z]{1,3} )?\\S++");
	/** What parts the first few words of a row from the rest. */
	private static final Pattern JOINT = Pattern
			.compile("(?:[\\w.#'\"]++ ++){0,3}?[\\w.#'\"]*+ *+([:=\\[|]|\\((?!\\{)|-++>|-++ ).*");

	private static final Pattern NO_SENTENCE = Pattern.compile("[\\p{Lu}\\d].*[^.,:]");
	private static final Pattern NAMED_TAG = Pattern.compile("@(?:param|throws|exception)\\b");
	private static final Pattern UNPADDED_NAME = Pattern.compile("@\\w++ \\S");

	/** The columns in which a block tag's name and text begin, and those of them that follow padding. */
	private record Cells(Paragraph tag, BitSet all, BitSet padded) {
	}

	void read(List<Paragraph> paragraphs) {
		boolean hasBars = lines.words().indexOf('|') >= 0;
		for (Paragraph paragraph : paragraphs) {
			readPadding(paragraph, hasBars);
			paragraph.all().filter(this::isMarkdown)
					.filter(line -> !lines.isText(line - 1) || isMarkdown(line - 1) || lines.firstChar(line) == '['
							|| lines.endsSentence(line - 1))
					.forEach(line -> lines.keep(line, line, Evidence.MARKDOWN_LINES));
		}
		for (int line = 0; line < lines.count(); line++) {
			line = readAlike(line);
		}
		List<Paragraph> tags = paragraphs.stream().filter(Paragraph::isTag).toList();
		if (tags.size() > 1 && tags.stream().anyMatch(tag -> lines.isPadded(tag.first()))) {
			readTags(tags.stream().map(this::cells).toList());
		}
	}

	private boolean isMarkdown(int line) {
		return "[>".indexOf(lines.firstChar(line)) >= 0 && LINE_OF_MARKDOWN.matcher(lines.text(line)).matches();
	}

	/** Padding is a table's if it leads to a neighbour's column, or if several lines have it that do not read on. */
	private void readPadding(Paragraph paragraph, boolean hasBars) {
		int previous = -1;
		for (int line = paragraph.first(); line <= paragraph.last(); line++) {
			if (lines.isPadded(line) || hasBars && lines.text(line).indexOf('|') >= 0) {
				boolean isTable = previous >= 0 && line - previous <= 2
						&& (stops(line, true).intersects(stops(previous, true)) || areWidelyPadded(previous, line));
				lines.judge(isTable ? previous : line, line,
						Verdict.of(isTable ? Evidence.TEXT_TABLE : Evidence.TOO_FEW_ROWS));
				previous = line;
			}
		}
	}

	private boolean areWidelyPadded(int previous, int line) {
		boolean readsOn = lines.flows(line - 1) && !lines.endsEarly(line - 1);
		return !readsOn && lines.text(line).contains("   ") && lines.text(previous).contains("   ");
	}

	/** Blank lines may group the rows. Returns the last line read. */
	private int readAlike(int first) {
		boolean threeRows = isRow(first) && isRow(first + 1) && (isRow(first + 2) || isRow(first + 3));
		if (!threeRows || !lines.endsEarly(first, lines.length(first + 1))
				&& !lines.endsEarly(first + 1, lines.length(first))) {
			return first;
		}
		int last = first;
		Set<String> shared = builds(first);
		int next = first + 1;
		while (isRow(next) && lines.indent(next) <= lines.indent(first) + 1
				&& !Collections.disjoint(shared, builds(next))) {
			shared.retainAll(builds(next));
			last = next;
			next += lines.isBlank(next + 1) && isRow(next + 3) ? 2 : 1;
		}
		int widest = IntStream.rangeClosed(first, last).map(lines::length).max().orElse(0);
		int[] broken = IntStream.range(first, last).filter(line -> isRow(line) && isRow(line + 1)).toArray();
		if (broken.length < FEWEST_ALIKE - 1) {
			return first;
		}
		boolean filled = Arrays.stream(broken).filter(line -> lines.endsEarly(line, widest)).count()
				* 2 < broken.length;
		lines.judge(first, last, Verdict.of(Evidence.LIKE_LINES).noteIf(filled, Evidence.FILLED));
		return filled ? first : last;
	}

	private boolean isRow(int line) {
		return lines.isText(line) && !lines.isMarkup(line);
	}

	/** The ways in which a line could be like its neighbours. */
	private Set<String> builds(int line) {
		String text = lines.text(line);
		Matcher opening = OPENING.matcher(text);
		String word = opening.lookingAt() ? opening.group() : text;
		boolean alone = text.length() - word.length() <= 1 && !lines.endsSentence(line)
				&& (word.endsWith("}") || !word.contains(" "));
		boolean entry = lines.endsEarly(line) && !lines.flows(line) && NO_SENTENCE.matcher(text).matches();
		Matcher joint = JOINT.matcher(text);
		return new HashSet<>(List.of(alone ? "one word" : word, entry ? "no sentence" : word,
				joint.matches() ? "joint " + joint.group(1) : word));
	}

	/** Adjacent block tags whose names or texts are padded to a column, unless the profile has put them there. */
	private void readTags(List<Cells> tags) {
		for (int i = 0; i + 1 < tags.size(); i++) {
			int top = tags.get(i).tag().first();
			boolean padded = false;
			for (; i + 1 < tags.size() && tags.get(i).all().intersects(tags.get(i + 1).all()); i++) {
				padded |= isPaddedTo(tags.get(i), tags.get(i + 1), tags)
						|| isPaddedTo(tags.get(i + 1), tags.get(i), tags);
			}
			int last = tags.get(i).tag().last();
			if (padded) {
				lines.judge(top, last, Verdict.of(Evidence.ALIGNED_TAGS).noteIf(!lines.fit(top, last, profile.margin()),
						Evidence.TOO_LONG));
			}
		}
	}

	private Cells cells(Paragraph tag) {
		BitSet stops = stops(tag.first(), false);
		int last = stops.stream().limit(NAMED_TAG.matcher(lines.text(tag.first())).lookingAt() ? 2 : 1).max().orElse(0);
		return new Cells(tag, stops.get(0, last + 1), stops(tag.first(), true).get(0, last + 1));
	}

	/** The profile may pad the texts of like tags itself, to one space past the longest name. */
	private boolean isPaddedTo(Cells one, Cells other, List<Cells> tags) {
		if (!one.padded().intersects(other.all()) || profile.flag("comment.align_tags_names_descriptions", false)) {
			return false;
		}
		return !profile.flag("comment.align_tags_descriptions_grouped", true)
				|| !UNPADDED_NAME.matcher(lines.text(one.tag().first())).lookingAt()
				|| tags.stream().noneMatch(tag -> tag.padded().isEmpty() && tag.all().length() == one.all().length());
	}

	/** The columns in which a bar stands or a word begins. Column 0 stands for a row that is framed by bars. */
	private BitSet stops(int line, boolean paddedOnly) {
		String words = lines.words();
		BitSet stops = new BitSet();
		stops.set(0, lines.firstChar(line) == '|');
		for (int i = lines.get(line).start() + 1; i < lines.get(line).end(); i++) {
			boolean beginsWord = Lines.isBlank(words.charAt(i - 1)) && !Lines.isBlank(words.charAt(i));
			if (beginsWord && (!paddedOnly || words.charAt(i) == '|' || lines.isPaddedAt(i))) {
				stops.set(lines.column(line, i));
			}
		}
		return stops;
	}
}
