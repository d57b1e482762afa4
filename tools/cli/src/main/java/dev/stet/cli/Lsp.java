package dev.stet.cli;

import dev.stet.cli.lsp.Connection;
import dev.stet.core.disk.Globs;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the language server. */
@Command(name = "lsp", description = "Run a language server that formats, on standard input and output.")
final class Lsp extends RulesVerb {
	/** Some editors pass it to every server. */
	@Option(names = "--stdio", hidden = true)
	boolean stdio;

	@Override
	int execute(Terminal terminal) {
		Connection connection = new Connection(() -> configuration(terminal::warn).choices(), new Globs(excludes),
				Version.ofStet(), terminal.out());
		// The protocol wants 1 for an end without "shutdown".
		return connection.listen(terminal.in()) ? Main.OK : 1;
	}
}
