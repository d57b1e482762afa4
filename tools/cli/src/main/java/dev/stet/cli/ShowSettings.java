package dev.stet.cli;

import java.util.Optional;

import dev.stet.files.SourceFile;
import picocli.CommandLine.Command;

/** Shows what is in force for a file, even an excluded one. */
@Command(name = "settings", description = "Show the settings of one file, and where they come from.")
final class ShowSettings extends FileVerb {
	@Override
	Result process(SourceFile file, Run run) {
		return Result.of(false, file.describeSettings());
	}

	@Override
	Optional<String> summary() {
		return Optional.empty();
	}

	@Override
	String needsOneFile() {
		return "settings";
	}

	@Override
	boolean skipsExcluded() {
		return false;
	}
}
