package dev.stet.benchmark;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.core.formatter.CodeFormatter;

import dev.stet.benchmark.scores.Corpus;
import dev.stet.core.engine.Engine;
import dev.stet.core.facade.Stet;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.text.ConflictStyle;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Request;
import dev.stet.core.text.RequestKinds;
import dev.stet.core.text.Versions;

/** The jobs that both formatters get. */
final class Workloads {
	/** One call, with the options for the formatter that is made for it. */
	record Job(Map<String, String> options, Function<CodeFormatter, Object> call,
			Function<CodeFormatter, Object> callOfStet) {
		Job(Map<String, String> options, Function<CodeFormatter, Object> call) {
			this(options, call, call);
		}
	}

	/** Before the path of a jar, this asks for a profile that aligns on columns. */
	static final String COLUMNS = "columns ";
	/**
	 * Before the path of a jar, this asks for its sources as Stet has formatted them. Most saves and checks see those.
	 */
	static final String FORMATTED = "formatted ";

	/** Before the path of a jar, this asks for the save of one edited line in a long file. */
	static final String SAVE = "save ";
	/** Before the path of a jar, this asks for merges of a long file. Stet's formatting of it is the other side. */
	static final String MERGE = "merge ";
	/** The same, but only one side has been formatted. */
	static final String ADOPTION = MERGE + "adopted ";
	/**
	 * Before another workload of a jar, this asks for requests to the language server. The engine is the other side.
	 */
	static final String SERVER = "server ";
	private static final int MERGED_LINES = 10_000;
	private static final int LONG_FILE_LINES = 5000;
	private static final int SAVES = 10;
	/** Each larger one is ten times the one before it. */
	static final List<String> GENERATED = List.of("table 2000", "table 20000", "fields 500", "fields 5000",
			"regions 500", "regions 5000", "fragments", "indentation");

	/** As refactorings, templates and wizards write them. */
	private static final Map<String, Integer> FRAGMENTS = Map.of(
			"a.size() + 1", CodeFormatter.K_EXPRESSION,
			"int total=measure(values,2);", CodeFormatter.K_STATEMENTS,
			"if (a == null) return false;", CodeFormatter.K_STATEMENTS,
			"for (int i = 0; i < values.length; i++) {\n\tsum += values[i];\n}", CodeFormatter.K_STATEMENTS,
			"private void measure(int[] values){size=values.length;}", CodeFormatter.K_CLASS_BODY_DECLARATIONS,
			"/**\n * @return the size\n */\npublic int getSize() {\nreturn size;\n}", CodeFormatter.K_CLASS_BODY_DECLARATIONS);
	private static final int SMALL_CALLS = 100;

	private Workloads() {
	}

	/** @param name one of the generated workloads, or the path of a source jar */
	static List<Job> named(String name) {
		if (name.startsWith(SAVE)) {
			return saves(Corpus.read(Path.of(name.substring(SAVE.length()))).values());
		} else if (name.startsWith(SERVER)) {
			String jar = name.substring(SERVER.length()).replaceFirst("^" + FORMATTED, "");
			return ServerRequests.of(Corpus.read(Path.of(jar)).values(), name.startsWith(SERVER + FORMATTED));
		} else if (name.startsWith(MERGE)) {
			boolean adopted = name.startsWith(ADOPTION);
			return List.of(merge(Corpus.read(Path.of(name.substring((adopted ? ADOPTION : MERGE).length()))).values(),
					adopted));
		} else if (name.startsWith(FORMATTED)) {
			return Corpus.read(Path.of(name.substring(FORMATTED.length()))).values().stream().map(text -> {
				Map<String, String> options = file(text, false).options();
				return format(options, RequestKinds.ofFile(""), formatted(text, options));
			}).toList();
		} else if (name.endsWith(".jar")) {
			boolean columns = name.startsWith(COLUMNS);
			return Corpus.read(Path.of(name.substring(columns ? COLUMNS.length() : 0))).values().stream()
					.map(text -> file(text, columns)).toList();
		}
		Map<String, String> options = Profile.builtInOptions();
		String[] words = name.split(" ");
		return switch (words[0]) {
		case "table" -> rows(words[1], "\tint[] table = {\n", "\t\t%d, 2, 3, 4,\n", "\t};\n");
		case "fields" -> rows(words[1], "", "\tint    f%-6d = 1; // field\n", "");
		case "regions" -> rows(words[1], "", "\tint[] a%d = {\n\t\t1, 2,\n\t\t3, 4\n\t};\n\n", "");
		case "fragments" -> Collections.nCopies(SMALL_CALLS, FRAGMENTS).stream().flatMap(all -> all.entrySet().stream())
				.map(fragment -> format(options, fragment.getValue(), fragment.getKey())).toList();
		default ->
			Collections.nCopies(SMALL_CALLS, new Job(options, formatter -> formatter.createIndentationString(2)));
		};
	}

	/** The longest classes make one file. */
	private static String longFile(Collection<String> sources, int lines) {
		StringBuilder classes = new StringBuilder();
		sources.stream().sorted(Comparator.comparingInt(String::length).reversed())
				.takeWhile(unused -> classes.toString().lines().count() < lines).forEach(text -> classes
						.append(text.replace("\r\n", "\n").replaceAll("(?m)^(package|import) .*\n", "")));
		return classes.toString();
	}

	/** Each side renames a field of one aligned block, and edits statements in its half of the file. */
	private static Job merge(Collection<String> sources, boolean adopted) {
		String classes = longFile(sources, MERGED_LINES);
		Map<String, String> options = file(classes, false).options();
		String old = adopted ? classes : formatted(classes, options);
		String first = old.substring(0, old.length() / 2);
		String second = old.substring(first.length());
		String block = "class Block {\n    int %s = 1;\n    int %s = 2;\n    int %s = 3;\n}\n";
		String ours = formatted(
				first.replace("return null;", "return ours;") + second + block.formatted("first", "bcd  ", "e    "),
				options);
		String theirs = first + second.replace("return null;", "return theirs;")
				+ block.formatted("a      ", "bcd    ", "longest");
		Versions<String> texts = new Versions<>(old + block.formatted("a  ", "bcd", "e  "), ours, theirs);
		Stet stet = new Stet(new Profile(options), List.of(Settings.DEFAULTS));
		if (stet.merge("", texts, ConflictStyle.USUAL).conflicts() > 0) {
			throw new IllegalStateException("The merge has a conflict");
		}
		return new Job(options, format(options, RequestKinds.ofFile(""), ours).call(),
				unused -> stet.merge("", texts, ConflictStyle.USUAL));
	}

	/** Each job has a slip on another line of a long, formatted file. */
	private static List<Job> saves(Collection<String> sources) {
		String classes = longFile(sources, LONG_FILE_LINES);
		Map<String, String> options = file(classes, false).options();
		String clean = formatted(classes, options);
		return IntStream.range(0, SAVES).mapToObj(save -> {
			int end = clean.indexOf(");\n", clean.length() / (SAVES + 1) * (save + 1));
			int start = Lines.startOfLine(clean, end);
			String edited = clean.substring(0, end) + " " + clean.substring(end);
			return new Job(options, formatter -> Objects.requireNonNull(
					formatter.format(RequestKinds.ofFile(""), edited, start, end + " );".length() - start, 0, "\n")));
		}).toList();
	}

	private static String formatted(String text, Map<String, String> options) {
		String plain = text.replace("\r\n", "\n");
		return Edit.apply(plain,
				new Engine(new Profile(options), List.of(Settings.DEFAULTS)).format(Request.ofFile("", plain)));
	}

	private static List<Job> rows(String count, String head, String row, String tail) {
		return List.of(file(IntStream.range(0, Integer.parseInt(count)).mapToObj(row::formatted)
				.collect(Collectors.joining("", "class A {\n" + head, tail + "\tint   sloppy;\n}\n")), false));
	}

	/** With the built-in profile, indenting as the file does. */
	private static Job file(String text, boolean columns) {
		Map<String, String> options = Profile.builtInOptions();
		for (String rows : List.of("type_members", "variable_declarations", "assignment_statements")) {
			options.put("org.eclipse.jdt.core.formatter.align_" + rows + "_on_columns", String.valueOf(columns));
		}
		options.put("org.eclipse.jdt.core.formatter.tabulation.char", text.contains("\n\t") ? "tab" : "space");
		return format(options, RequestKinds.ofFile(""), text);
	}

	private static Job format(Map<String, String> options, int kind, String text) {
		// A refusal would be quick, and prove nothing.
		return new Job(options,
				formatter -> Objects.requireNonNull(formatter.format(kind, text, 0, text.length(), 0, "\n")));
	}
}
