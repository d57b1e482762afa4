package dev.stet.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import dev.stet.core.disk.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sets a folder up for a team. */
@Command(name = "init", description = "Write a folder's settings, with the team's profile or one that is created "
		+ "from the code.")
final class Init extends Verb {
	@Parameters(arity = "1..*", paramLabel = "FOLDER", hideParamSyntax = true, description = "The top of the project.")
	List<String> paths = new ArrayList<>();

	@Option(names = "--force", description = "Replace the profile that the folder has.")
	boolean force;

	@Option(names = "--infer", description = "Create the profile from the code, even if the folder has one.")
	boolean infer;

	@Option(names = "--shared", description = "Write stet.properties, even if git does not ignore .settings.")
	boolean shared;

	@Option(names = { "--diff", "--dry-run" }, description = "Show the result, and write nothing.")
	boolean dryRun;

	/** These two do nothing here, but a script may give them to every command. */
	@Option(names = "--no-cache", hidden = true)
	boolean noCache;

	@Option(names = "--stdin-path", hidden = true)
	String stdinPath = "";

	@Override
	int execute(Terminal terminal) {
		String names = Names.printable(String.join(", ", paths));
		Path folder = path(paths.get(0));
		require(paths.size() == 1, "init takes one folder, but got " + paths.size() + ": " + names);
		require(Files.isDirectory(folder), "init takes one folder, but " + names + " is not a folder");
		require(!infer || profile == null, "--infer cannot be combined with --profile");
		return new Setup(this, folder, terminal).execute();
	}
}
