package dev.stet.core.rules.comments;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.text.Lines;

/** Finds HTML blocks, code blocks and Markdown fences in the words of a doc comment. */
final class MarkupPassages {
	/** Elements whose content is laid out even if the end tag is missing. */
	private static final List<String> LISTINGS = List.of("pre", "table", "ul", "ol", "dl", "blockquote");
	private static final String BLOCKS = "p|" + String.join("|", LISTINGS) + "|h[1-6]|div|address|article|aside|center"
			+ "|details|fieldset|figure|footer|form|header|main|menu|nav|section";
	private static final Pattern OPENER = Pattern
			.compile("(?i)\\{@(?:code|literal|snippet)\\b|<(" + BLOCKS + ")(?=[\\s>])|```+|~~~+");
	private static final Pattern PARAGRAPH_END = Pattern
			.compile("</p>|(?=<(?:" + BLOCKS + ")[\\s>])|(?=(?>\\R)[ \\t]*+(?:\\R|@))", Pattern.CASE_INSENSITIVE);
	private static final Pattern BLOCK_TAG = Pattern.compile("\\R[ \\t]*+@");

	private final String words;
	private final int margin;
	private final List<Passage> found = new ArrayList<>();

	private MarkupPassages(String words, int margin) {
		this.words = words;
		this.margin = margin;
	}

	static List<Passage> in(String words, int margin) {
		MarkupPassages passages = new MarkupPassages(words, margin);
		Matcher opener = OPENER.matcher(words);
		int position = nextCandidate(words, 0);
		while (position < words.length()) {
			position = nextCandidate(words,
					opener.region(position, words.length()).lookingAt() ? passages.read(opener) : position + 1);
		}
		return passages.found;
	}

	/** Far quicker than letting the pattern try every position. */
	private static int nextCandidate(String words, int from) {
		for (int i = from; i < words.length(); i++) {
			char c = words.charAt(i);
			if (c == '<' || c == '{' || c == '`' || c == '~') {
				return i;
			}
		}
		return words.length();
	}

	/** Returns where to read on. */
	private int read(Matcher opener) {
		int start = opener.start();
		if (words.charAt(start) == '{') {
			int end = closingBrace(start);
			// An inline tag that merely wraps is prose.
			boolean beginsBelow = endsLine(opener.end()) && words.substring(start, end).lines().count() > 2;
			boolean block = Lines.endOfLine(words, start) < end
					&& (beginsBelow || opener.group().endsWith("snippet") || startsLine(end - 1));
			return block ? keep(start, end, Evidence.CODE_BLOCK) : end;
		}
		if (opener.group(1) == null) {
			int closer = words.indexOf(opener.group(), Lines.endOfLine(words, start));
			return closer < 0 || !startsLine(start) ? opener.end()
					: keep(start, Lines.endOfLine(words, closer), Evidence.CODE_BLOCK);
		}
		String element = opener.group(1).toLowerCase(Locale.ROOT);
		if (element.equals("p")) {
			return readParagraph(start);
		}
		int end = closingTag(element, opener.end());
		boolean closed = words.regionMatches(true, end - element.length() - 2, "/" + element, 0, element.length() + 1);
		if (!LISTINGS.contains(element) && !(closed && startsLine(start))) {
			return opener.end();
		}
		boolean block = element.equals("pre") || Lines.endOfLine(words, start) < end
				|| startsLine(start) && endsLine(end);
		return block ? keep(start, end, Evidence.HTML_BLOCK) : opener.end();
	}

	/** Without an end tag, a paragraph is ordinary prose if it is overlong or its tag stands alone. */
	private int readParagraph(int start) {
		int text = words.indexOf('>', start) + 1;
		if (text == 0 || !startsLine(start)) {
			return start + 1;
		}
		Matcher closer = PARAGRAPH_END.matcher(words);
		int end = closer.find(text) ? closer.end() : words.length();
		boolean closed = words.regionMatches(true, end - "</p>".length(), "</p>", 0, "</p>".length());
		if (!closed && (endsLine(text)
				|| words.substring(start, end).lines().anyMatch(line -> line.strip().length() > margin))) {
			return text;
		}
		keep(start, end, Evidence.HTML_BLOCK);
		// Blocks inside the paragraph may reach past it.
		return text;
	}

	private int closingBrace(int start) {
		int depth = 0;
		for (int i = start; i < words.length(); i++) {
			depth += words.charAt(i) == '{' ? 1 : words.charAt(i) == '}' ? -1 : 0;
			if (depth == 0) {
				return i + 1;
			}
		}
		return words.length();
	}

	private int closingTag(String element, int from) {
		int depth = 1;
		for (int i = words.indexOf('<', from); i >= 0; i = words.indexOf('<', i + 1)) {
			if (words.regionMatches(true, i + 1, "/" + element + ">", 0, element.length() + 2) && --depth == 0) {
				return i + element.length() + 3;
			}
			int after = i + 1 + element.length();
			if (words.regionMatches(true, i + 1, element, 0, element.length()) && after < words.length()
					&& !Character.isLetter(words.charAt(after))) {
				depth++;
			}
		}
		Matcher tag = BLOCK_TAG.matcher(words);
		return tag.find(from) ? tag.start() : words.length();
	}

	/** Takes in whatever clings to the start, and the rest of the last line. */
	private int keep(int start, int end, Evidence reason) {
		int from = start;
		while (from > 0 && !Character.isWhitespace(words.charAt(from - 1))) {
			from--;
		}
		found.add(new Passage(from, Lines.endOfLine(words, Math.max(start, end - 1)), reason));
		return end;
	}

	private boolean startsLine(int position) {
		return Lines.skipBlanks(words, Lines.startOfLine(words, position)) == position;
	}

	private boolean endsLine(int position) {
		return Lines.skipBlanks(words, position) == Lines.endOfLine(words, position);
	}
}
