package dev.stet.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import dev.stet.cli.windows.Arguments;
import dev.stet.cli.windows.Windows;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the arguments and runs the command. */
@Command(name = "stet", versionProvider = Version.class, customSynopsis = "stet COMMAND [OPTION]... PATH...",
		description = {
			"The Eclipse Java formatter, but it keeps the code that you laid out by hand.",
			"Settings come from the nearest stet.properties or .settings folder above each file.",
			"stet COMMAND --help lists the options of a command.%n",
		},
		subcommands = {
			Init.class, Formatting.Format.class, Check.class, Formatting.Diff.class, Explain.class,
			Restore.class, Resolve.class, MergeDriver.class, Untag.class, ShowSettings.class, Lsp.class,
		},
		footer = {
			"%nExit code: 0; 1 when a check finds a file to change, or a conflict remains; 2 on any error.",
			"%nExamples:",
			"  stet init .",
			"  stet format src",
			"  stet check --exclude '**/generated/**' .",
			"  stet diff --profile team.xml --set columns.mode=repair src",
			"  stet format --since origin/main .",
			"  stet check --base origin/main --report lines .",
			"  stet format --staged",
			"  stet resolve",
			"  stet untag --diff src",
			"  stet explain --line 42 src/Tables.java",
			"  stet format --stdin-path src/Tables.java - < src/Tables.java",
		})
public final class Main {
	static final int OK = 0;
	static final int WOULD_CHANGE = 1;
	static final int ERROR = 2;

	@Option(names = { "-h", "--help" }, usageHelp = true, scope = ScopeType.INHERIT, description = "Show this help.")
	boolean help;

	@Option(names = { "-V", "--version" }, versionHelp = true, scope = ScopeType.INHERIT,
			description = "Show the versions of Stet and JDT.")
	boolean version;

	private Main() {
	}

	public static void main(String[] args) {
		Optional<Windows> windows = Windows.load();
		Terminal terminal = Terminal.ofProcess(windows);
		Optional<List<String>> typed = !Windows.IS_RUNNING ? Optional.of(List.of(args))
				: Arguments.asTyped(List.of(args), windows.map(Windows::command).orElse(List.of()),
						System.getProperty("sun.java.command", ""));
		if (typed.isEmpty()) {
			terminal.err().println("stet: Java has changed an argument that has a wildcard or a letter from another "
					+ "language. Put wildcards into double quotes, or name a folder above that file.");
		}
		System.exit(typed.map(words -> run(words.toArray(String[]::new), terminal)).orElse(ERROR));
	}

	static int run(String[] args, Terminal terminal) {
		CommandLine stet = new CommandLine(new Main()).setSubcommandsCaseInsensitive(true).setExpandAtFiles(false)
				.setUsageHelpWidth(100).setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8));
		// A path from git may begin with a dash.
		stet.getSubcommands().get(MergeDriver.NAME).setStopAtPositional(true);
		try {
			ParseResult parsed = stet.parseArgs(withVerbFirst(args, stet));
			if (CommandLine.printHelpIfRequested(parsed)) {
				return OK;
			} else if (!parsed.hasSubcommand()) {
				throw new ParameterException(stet, "no command");
			}
			Verb verb = (Verb) parsed.subcommand().commandSpec().userObject();
			if (verb instanceof FileVerb files && files.paths.isEmpty() && !files.readsStaged()) {
				throw new ParameterException(parsed.subcommand().commandSpec().commandLine(),
						"Missing required parameter: 'PATH'");
			}
			verb.typed = parsed.originalArgs().subList(1, parsed.originalArgs().size());
			return execute(verb, terminal);
		} catch (ParameterException e) {
			terminal.err().println("stet: " + causeOf(e, stet));
			terminal.err().println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
			return ERROR;
		}
	}

	private static int execute(Verb verb, Terminal terminal) {
		try {
			return verb.execute(terminal);
		} catch (RuntimeException e) {
			terminal.err().println("stet: " + e.getMessage());
			if (verb.stackTrace) {
				e.printStackTrace(terminal.err());
			}
			return ERROR;
		}
	}

	/** Options may come before the command, but picocli wants them after it. */
	private static String[] withVerbFirst(String[] args, CommandLine stet) {
		int verb = 0;
		while (verb < args.length && args[verb].startsWith("-")) {
			verb += optionsNamed(args[verb], stet).anyMatch(option -> option.arity().min() > 0) ? 2 : 1;
		}
		List<String> ordered = new ArrayList<>(List.of(args));
		if (verb < args.length) {
			ordered.add(0, ordered.remove(verb));
		}
		// A script may switch a flag off for every command, also for those that lack it.
		ordered.removeIf(arg -> arg.endsWith("=false")
				&& optionsNamed(arg.replace("=false", ""), stet).anyMatch(flag -> flag.arity().max() == 0));
		return ordered.toArray(String[]::new);
	}

	private static String causeOf(ParameterException fault, CommandLine stet) {
		if (fault.getCommandLine() == stet) {
			return "the command must be one of " + String.join(", ", stet.getSubcommands().keySet());
		}
		String name = fault instanceof UnmatchedArgumentException unknown && unknown.isUnknownOption()
				? unknown.getUnmatched().get(0).replaceFirst("=.*", "")
				: "";
		List<String> takers = optionsNamed(name, stet).map(option -> option.command().name()).toList();
		return takers.isEmpty() ? fault.getMessage() : name + " applies to " + String.join(", ", takers) + " only";
	}

	private static Stream<OptionSpec> optionsNamed(String name, CommandLine stet) {
		return stet.getSubcommands().values().stream()
				.flatMap(verb -> Stream.ofNullable(verb.getCommandSpec().optionsMap().get(name)));
	}
}
