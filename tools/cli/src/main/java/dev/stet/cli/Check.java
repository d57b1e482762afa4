package dev.stet.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

import dev.stet.cli.reports.Reporter;
import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Names;
import dev.stet.files.disk.Shell;
import dev.stet.files.git.Changes;
import dev.stet.files.task.Formatted;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Says which files are not formatted, and how to fix them. */
@Command(name = "check", description = "List the files that format would change.")
final class Check extends Formatting {
	@Option(names = "--report", paramLabel = "names|lines|github|sarif",
			description = "List the files, each place, annotations for GitHub, or SARIF. Default: names.")
	String report = "names";

	@Option(names = "--diff", description = "Show the changes as a patch.")
	boolean showsPatch;

	private Reporter reporter = Reporter.of(Reporter.Kind.NAMES, "");
	private final Set<Path> withLostLayouts = ConcurrentHashMap.newKeySet();

	@Override
	int execute(Terminal terminal) {
		Reporter.Kind kind = Stream.of(Reporter.Kind.values()).filter(one -> one.name().equalsIgnoreCase(report))
				.findFirst().orElseThrow(() -> new IllegalArgumentException(
						"--report: '" + Names.printable(report) + "' is not one of names, lines, github, sarif"));
		require(!showsPatch || kind == Reporter.Kind.NAMES, "--diff cannot be combined with --report");
		reporter = Reporter.of(kind, Version.ofStet());
		return super.execute(terminal);
	}

	@Override
	Result handle(Formatted formatted, Run run) {
		if (formatted.hasLostLayouts()) {
			withLostLayouts.add(formatted.file().path());
		}
		return showsPatch ? run.deliver(formatted.file(), formatted.bytes())
				: Result.of(formatted.differs(), formatted.differs() ? reporter.report(formatted) : List.of());
	}

	@Override
	List<String> failure(Path file, FileError error) {
		return reporter.failure(file, error);
	}

	@Override
	List<String> end() {
		return reporter.end();
	}

	@Override
	List<String> advice() {
		if (base == null && !staged) {
			return List.of();
		}
		List<String> advice = new ArrayList<>(
				List.of("To fix this, run:", "  " + Names.printable(Shell.OF_USER.command(fixingCommand()))));
		advice.addAll(Changes.howToAccept(withLostLayouts.stream().sorted(Names.ORDER).toList()));
		return advice;
	}

	/** The words of this run, without the options that only a check takes. */
	private List<String> fixingCommand() {
		List<String> words = new ArrayList<>(List.of("stet", "format"));
		for (Iterator<String> rest = typed.iterator(); rest.hasNext();) {
			String word = rest.next();
			if (words.contains("--") || !word.matches("--(report|diff)(=.*)?")) {
				words.add(word);
			} else if (word.equals("--report")) {
				rest.next();
			}
		}
		return words;
	}

	@Override
	boolean checks() {
		return true;
	}
}
