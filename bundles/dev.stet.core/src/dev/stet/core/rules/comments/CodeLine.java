package dev.stet.core.rules.comments;

import java.util.Set;
import java.util.regex.Pattern;

import dev.stet.core.text.Lines;

/** What a line of a comment reads as, going by its tokens alone. */
enum CodeLine {
	/** Words follow each other as they do in no program. */
	PROSE,
	/** It could be either, as a lone word or the middle of an expression could. */
	UNSURE,
	CODE;

	private static final Set<String> KEYWORDS = Set.of("abstract", "assert", "boolean", "break", "byte", "case", "char",
			"class", "continue", "default", "do", "double", "else", "enum", "extends", "final", "finally", "float",
			"implements", "import", "instanceof", "int", "interface", "long", "native", "new", "package", "permits",
			"private", "protected", "public", "record", "return", "sealed", "short", "static", "synchronized", "throw",
			"throws", "transient", "try", "var", "void", "volatile", "yield", "if", "for", "while", "switch", "catch",
			"requires", "exports");
	private static final Set<String> BEFORE_PARENTHESES = Set.of("if", "for", "while", "switch", "catch");
	private static final Pattern MEMBER_OF_JSON = Pattern.compile("[{\\[ ]*+\"[^\"]*+\" ?:.*");
	private static final Pattern ELEMENT = Pattern.compile("<[/?!]?[\\w:.-]++[^<>]*+>(?:[^<>]*+<[^<>]++>)*+");
	private static final Pattern QUERY = Pattern.compile("(?:SELECT|FROM|WHERE|(?:INNER |LEFT |RIGHT |OUTER )*JOIN"
			+ "|(?:GROUP|ORDER) BY|HAVING|UNION|INSERT INTO|VALUES|UPDATE \\S+ SET|DELETE FROM"
			+ "|(?:CREATE|ALTER|DROP) (?:TABLE|INDEX|VIEW))\\b.*");
	private static final Pattern ENDS_IN_ENTITY = Pattern.compile(".*&[a-z]{2,6};");
	/** "Calls flush();" has the tokens of a declaration, but no method is declared so. */
	private static final Pattern CALL_IN_SENTENCE = Pattern.compile("[A-Z]\\w* \\w+\\(\\);");
	/** {@code Oven oven;} or anything with a bracket, a quote, {@code =} or {@code ++}. */
	private static final Pattern STATEMENT = Pattern
			.compile("(?:[A-Z][\\w.]*\\S* \\w+|.*(?:[()=\"'\\]]|\\+\\+|--).*);");
	private static final Pattern SQL_JOINT = Pattern.compile("(?:AND|OR|ON|SET|LIMIT|UPDATE|WITH)\\b.*");
	/** A step of a chain, a header with no brace, or a line that plainly goes on. */
	private static final Pattern FRAGMENT = Pattern
			.compile("\\.\\w+\\(.*|(?:else )?(?:if|for|while) ?\\(.*\\)|@[A-Z]\\w*+(?:\\(.*)?"
					+ "|case [\\w.\"']+ ?:|(?:[+?:]|&&|\\|\\|) ?[\"(].*"
					+ "|.*\\w\\(|[\\w.]++\\(.*\\),|.*\" ?\\+|\\[|\\],?");

	/** @param inDoc whether angle brackets are markup, and so no sample of XML */
	static CodeLine of(String words, int start, int end, boolean inDoc) {
		char first = words.charAt(start);
		if ("\"{[<".indexOf(first) >= 0 || end - start > 1 && isCapitals(words, start)) {
			String line = words.substring(start, end);
			if (MEMBER_OF_JSON.matcher(line).matches() || !inDoc && (isXml(line) || QUERY.matcher(line).matches())) {
				return CODE;
			} else if (SQL_JOINT.matcher(line).matches()) {
				return UNSURE;
			}
		}
		int codeEnd = endOfCode(words, start, end);
		if (codeEnd <= start) {
			return codeEnd < 0 ? PROSE : UNSURE;
		}
		String code = words.substring(start, codeEnd).strip();
		return isWhole(code) || FRAGMENT.matcher(code).matches() ? CODE : UNSURE;
	}

	/** A quick look at the ends of a line, which rules out most prose. */
	static boolean mayBeCode(String words, int start, int end) {
		if (end - start < 2 || !Character.isLetter(words.charAt(start)) || isCapitals(words, start)) {
			return end > start;
		}
		for (int i = start; i < end; i++) {
			if (words.charAt(i) == '/') {
				// The code may end where a comment on it begins.
				return true;
			}
		}
		return ";{}(),:+".indexOf(words.charAt(end - 1)) >= 0;
	}

	private static boolean isCapitals(String words, int start) {
		return Character.isUpperCase(words.charAt(start)) && Character.isUpperCase(words.charAt(start + 1));
	}

	/** Elements, with no sentence between their tags. */
	private static boolean isXml(String line) {
		String text = ELEMENT.matcher(line).matches() ? line.replaceAll("<[^>]*>", ";") : null;
		return text != null && endOfCode(text, 0, text.length()) >= 0;
	}

	private static boolean isWhole(String code) {
		if (code.contains("{@") || code.contains("&#") || ENDS_IN_ENTITY.matcher(code).matches()) {
			return false;
		} else if (!code.endsWith(";")) {
			return code.endsWith("{") || code.startsWith("}") || code.endsWith("}") && code.contains(";");
		}
		return !CALL_IN_SENTENCE.matcher(code).matches()
				&& (STATEMENT.matcher(code).matches() || KEYWORDS.contains(code.split("\\W", 2)[0]));
	}

	/** Where the code ends and a comment on it begins, or -1 as soon as it shows to be prose. */
	private static int endOfCode(String words, int start, int end) {
		String previous = "";
		int names = 0;
		for (int i = start; i < end;) {
			char c = words.charAt(i);
			int next = i + 1;
			if (Character.isJavaIdentifierStart(c)) {
				while (next < end && Character.isJavaIdentifierPart(words.charAt(next))) {
					next++;
				}
				String word = words.substring(i, next);
				boolean member = previous.equals(".") || previous.equals("@");
				boolean keyword = !member && KEYWORDS.contains(word);
				names = keyword || previous.equals("@") ? 0 : names + 1;
				if (BEFORE_PARENTHESES.contains(previous) || !keyword && cannotFollow(previous, names)) {
					return -1;
				}
				previous = member && KEYWORDS.contains(word) ? "X" : word;
			} else if (c == '/' && next < end && "/*".indexOf(words.charAt(next)) >= 0 && !previous.equals(":")) {
				return i;
			} else if (!Lines.isBlank(c)) {
				next = c == '"' ? endOfString(words, next, end) : next;
				previous = c == ')' && i > start && words.charAt(i - 1) == '(' ? "()"
						: c == '.' ? "." : c == '@' ? "@" : c == ':' ? ":" : "";
				names = 0;
			}
			i = next;
		}
		return end;
	}

	/** Two names in a row are a type and a variable, and types are capitalised. Three are never code. */
	private static boolean cannotFollow(String previous, int namesInARow) {
		return namesInARow > 2 || namesInARow == 2 && !Character.isUpperCase(previous.charAt(0))
				|| previous.equals("()");
	}

	private static int endOfString(String words, int from, int end) {
		int i = from;
		while (i < end && words.charAt(i) != '"') {
			i += words.charAt(i) == '\\' ? 2 : 1;
		}
		return Math.min(end, i + 1);
	}
}
