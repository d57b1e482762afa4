package dev.stet.cli;

import java.io.Console;
import java.io.InputStream;
import java.io.PrintStream;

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

	boolean hasColour() {
		return attached && System.getenv("NO_COLOR") == null && !"dumb".equals(System.getenv("TERM"));
	}
}
