package dev.stet.cli;

import dev.stet.cli.lsp.Connection;
import dev.stet.cli.lsp.LiveSettings;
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
		LiveSettings live = new LiveSettings(() -> configuration(terminal::warn).choices(), new Globs(excludes));
		// The protocol wants 1 for an end without "shutdown".
		return new Connection(live, Version.ofStet(), terminal.out()).listen(terminal.in()) ? Main.OK : 1;
	}
}
