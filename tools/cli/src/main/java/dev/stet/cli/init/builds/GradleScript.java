package dev.stet.cli.init.builds;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.stet.cli.init.inference.Folder;

/** The text of a Gradle script, in Groovy or Kotlin, without its comments. It is searched, and never run. */
record GradleScript(String text) {
	/** A string comes first, so that the slashes of an address begin no comment. */
	private static final Pattern STRING_OR_COMMENT = Pattern
			.compile("(\"[^\"\\n]*+\"|'[^'\\n]*+')|//[^\\n]*+|(?s:/\\*.*?\\*/)");
	private static final Pattern STRING = Pattern.compile("\"([^\"\\n]*+)\"|'([^'\\n]*+)'");
	private static final Pattern APPLIED = Pattern.compile("\\bapply\\b.*\\bfrom\\b.*");

	static GradleScript of(Path folder) {
		return in(Stream.of("build.gradle", "build.gradle.kts").map(folder::resolve));
	}

	private static GradleScript in(Stream<Path> files) {
		return new GradleScript(
				STRING_OR_COMMENT.matcher(files.map(Folder::peek).collect(Collectors.joining("\n"))).replaceAll("$1"));
	}

	/** The same, and the scripts that it applies. */
	GradleScript withApplied(Path folder) {
		Stream<Path> applied = APPLIED.matcher(text).results().flatMap(line -> stringsIn(line.group()).stream())
				.flatMap(name -> BuildPaths.find(name, folder).stream());
		return new GradleScript(text + "\n" + in(applied).text());
	}

	/** The content of each block with this name. */
	GradleScript blocks(String name) {
		StringBuilder contents = new StringBuilder();
		Pattern.compile("\\b" + name + "\\s*+\\{").matcher(text).results().forEach(opening -> {
			int end = opening.end();
			for (int depth = 1; depth > 0 && end < text.length(); end++) {
				depth += text.charAt(end) == '{' ? 1 : text.charAt(end) == '}' ? -1 : 0;
			}
			contents.append(text, opening.end(), end).append('\n');
		});
		return new GradleScript(contents.toString());
	}

	boolean calls(String name) {
		return Pattern.compile("\\b" + name + "\\s*+\\(").matcher(text).find();
	}

	/** The strings in the arguments of each call with this name. A line that ends in a comma or bracket goes on. */
	List<String> argumentsOf(String name) {
		return Pattern.compile("\\b" + name + "\\b((?:[,(]\\s*+|[^\\n;])*+)").matcher(text).results()
				.flatMap(call -> stringsIn(call.group(1)).stream()).toList();
	}

	private static List<String> stringsIn(String code) {
		return STRING.matcher(code).results().map(string -> string.group(string.group(1) == null ? 2 : 1)).toList();
	}
}
