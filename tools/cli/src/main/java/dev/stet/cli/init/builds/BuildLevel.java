package dev.stet.cli.init.builds;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.core.JavaCore;

import dev.stet.core.disk.FileError;

/** The source level that a folder's Maven or Gradle build states. Eclipse compiles by it, so it is never guessed. */
public final class BuildLevel {
	private static final int OLDEST_OF_JDT = 8;
	private static final Pattern NUMBER = Pattern
			.compile("[\"']?(?:JavaVersion\\.VERSION_)?(?:1[._])?([1-9]\\d?)[\"']?(?:\\.\\w+\\(\\))?");
	private static final String VALUE = "(?:\\.set)?[ \\t]*+[=( ][ \\t]*+([^\\s;(){}]++)";
	/** As in Gradle, each outranks those after it. */
	private static final List<Pattern> OF_GRADLE = Stream.of("\\boptions(?:\\.|\\s*+\\{\\s*+)release" + VALUE,
			"\\bsourceCompatibility" + VALUE, "(?:JavaLanguageVersion\\.of|jvmToolchain)\\(\\s*+([^\\s)]++)")
			.map(Pattern::compile).toList();

	/** A task that compiles other sources than the main ones, or a task of the script's own. */
	private static final Pattern OTHER_TASK = Pattern.compile("\\bcompile(?!Java\\b)[A-Z]\\w*+"
			+ "|\\btasks\\.(?:register|create)\\b|\\btask\\s++\\w|\\bby\\s++tasks\\.(?:registering|creating)\\b");

	private BuildLevel() {
	}

	/** As JDT spells it. Empty if the build states none, several, or one that this JDT does not know. */
	public static Optional<String> of(Path folder, Consumer<String> warnings) {
		try {
			Path pom = folder.resolve("pom.xml");
			Optional<String> stated = Files.isRegularFile(pom) ? new MavenLevel(new Poms(pom)).stated()
					: Optional.empty();
			return stated.or(() -> ofGradle(folder)).flatMap(BuildLevel::spelt);
		} catch (FileError e) {
			warnings.accept(String.valueOf(e.getMessage()));
			return Optional.empty();
		}
	}

	private static Optional<String> ofGradle(Path folder) {
		String forAll = withoutOtherTasks(GradleScript.of(folder).text());
		return OF_GRADLE.stream()
				.map(setting -> setting.matcher(forAll).results().map(found -> spelt(found.group(1))).distinct()
						.toList())
				.filter(levels -> !levels.isEmpty()).findFirst().filter(levels -> levels.size() == 1)
				.flatMap(levels -> levels.get(0));
	}

	/** Leaves out each statement that is about one task, with its block. */
	private static String withoutOtherTasks(String script) {
		StringBuilder rest = new StringBuilder();
		Matcher task = OTHER_TASK.matcher(script);
		int position = 0;
		while (task.find(position)) {
			rest.append(script, position, task.start());
			position = task.end();
			for (int depth = 0; position < script.length(); position++) {
				char c = script.charAt(position);
				depth += c == '{' ? 1 : c == '}' ? -1 : 0;
				if (depth < 0 || depth == 0 && (c == '\n' || c == ';')) {
					break;
				}
			}
		}
		return rest.append(script.substring(position)).toString();
	}

	/** Eclipse compiles code for older releases at the oldest level that it has. */
	private static Optional<String> spelt(String stated) {
		Matcher number = NUMBER.matcher(stated);
		if (!number.matches()) {
			return Optional.empty();
		}
		return Optional.of(Integer.parseInt(number.group(1)) <= OLDEST_OF_JDT ? JavaCore.VERSION_1_8 : number.group(1))
				.filter(JavaCore.getAllVersions()::contains);
	}
}
