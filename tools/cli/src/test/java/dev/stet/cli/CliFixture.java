package dev.stet.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

import org.junit.jupiter.api.io.TempDir;

import dev.stet.testing.Command;

/** Runs the command line in this JVM, on files in a fresh folder. */
abstract class CliFixture {
	static final String SLOPPY = "class A {\n\tint a() { return 1; }\n\n\tint   b=2;\n}\n";
	static final String TIDY = "class A {\n\tint a() { return 1; }\n\n\tint b = 2;\n}\n";

	@TempDir
	Path folder;
	String input = "";

	Command stet(Object... arguments) {
		ByteArrayOutputStream output = new ByteArrayOutputStream();
		PrintStream stream = new PrintStream(output, true, StandardCharsets.UTF_8);
		int exit = Main.run(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new),
				new Terminal(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), stream, stream, false));
		return new Command(exit, output.toString(StandardCharsets.UTF_8));
	}

	Path write(String name, String text) throws IOException {
		Files.createDirectories(folder.resolve(name).getParent());
		return Files.writeString(folder.resolve(name), text);
	}

	String read(String name) throws IOException {
		return Files.readString(folder.resolve(name));
	}

	static String exported(String option, String value) {
		return "<profiles version='23'><profile kind='CodeFormatterProfile' name='Team' version='23'><setting id='org.eclipse.jdt.core.formatter.%s' value='%s'/></profile></profiles>"
				.formatted(option, value);
	}
}
