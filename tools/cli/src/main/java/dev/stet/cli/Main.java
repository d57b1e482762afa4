package dev.stet.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

import picocli.CommandLine;

/** Reads the arguments and runs the command. */
public final class Main {
	static final int OK = 0;
	static final int WOULD_CHANGE = 1;
	static final int ERROR = 2;

	private Main() {
	}

	public static void main(String[] args) {
		// UTF-8 whatever the locale, so that no name turns into question marks.
		PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
		PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
		System.exit(run(args, new Terminal(System.in, out, err, Terminal.isAttached())));
	}

	static int run(String[] args, Terminal terminal) {
		Arguments arguments = new Arguments();
		CommandLine commandLine = new CommandLine(arguments).setCaseInsensitiveEnumValuesAllowed(true)
				.setExpandAtFiles(false).setUsageHelpWidth(100)
				.setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8));
		try {
			if (CommandLine.printHelpIfRequested(commandLine.parseArgs(args))) {
				return OK;
			}
			return arguments.action == Arguments.Action.INIT ? new Init(arguments, terminal).execute()
					: new Run(arguments, terminal).execute();
		} catch (CommandLine.ParameterException e) {
			terminal.err().println("stet: " + e.getMessage() + System.lineSeparator() + "See stet --help.");
		} catch (RuntimeException e) {
			terminal.err().println("stet: " + e.getMessage());
			if (arguments.stackTrace) {
				e.printStackTrace(terminal.err());
			}
		}
		return ERROR;
	}
}
