package dev.stet.cli;

import java.io.BufferedReader;
import java.io.Console;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * The standard streams.
 *
 * @param attached whether a person is watching, who gets colour and progress
 */
record Terminal(InputStream in, PrintStream out, PrintStream err, boolean attached) {
	static boolean isAttached() {
		Console console = System.console();
		try {
			// Java 22 to 24 have a console even when the output is piped.
			return console != null && (Runtime.version().feature() < 22
					|| Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console)));
		} catch (ReflectiveOperationException e) {
			return false;
		}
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
		return attached && System.getenv("NO_COLOR") == null && !"dumb".equals(System.getenv("TERM"));
	}
}
