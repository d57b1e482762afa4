package dev.stet.cli;

import java.io.BufferedReader;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import dev.stet.cli.windows.Windows;

/**
 * The standard streams.
 *
 * @param attached whether a person is watching, who gets colour and progress
 */
record Terminal(InputStream in, PrintStream out, PrintStream err, boolean attached) {
	static Terminal ofProcess(Optional<Windows> windows) {
		return new Terminal(System.in, streamTo(FileDescriptor.out, windows), streamTo(FileDescriptor.err, windows),
				isAttached());
	}

	/** UTF-8 whatever the locale, so that no name turns into question marks. */
	private static PrintStream streamTo(FileDescriptor stream, Optional<Windows> windows) {
		return new PrintStream(
				windows.flatMap(system -> system.console(stream)).orElseGet(() -> new FileOutputStream(stream)), false,
				StandardCharsets.UTF_8);
	}

	private static boolean isAttached() {
		Console console = System.console();
		try {
			// Java 22 to 24 have a console even when the output is piped.
			return console != null && (Runtime.version().feature() < 22
					|| Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console)));
		} catch (ReflectiveOperationException e) {
			return false;
		}
	}

	void say(String line) {
		out.println(line);
	}

	void warn(String warning) {
		err.println("stet: warning: " + warning);
	}

	/** Empty if nobody is there to answer. */
	String ask(String question) {
		if (!attached) {
			return "";
		}
		err.print(question);
		return new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8)).lines().findFirst().orElse("")
				.strip();
	}

	boolean hasColour() {
		return attached && takesColour(System.getenv(), Windows.IS_RUNNING);
	}

	/** The classic console of Windows prints the codes. The terminals there that take them say so in a variable. */
	static boolean takesColour(Map<String, String> environment, boolean windows) {
		return !environment.containsKey("NO_COLOR") && !"dumb".equals(environment.get("TERM")) && (!windows
				|| Stream.of("WT_SESSION", "TERM", "TERM_PROGRAM", "ANSICON").anyMatch(environment::containsKey));
	}
}
