package dev.stet.cli;

import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.files.SourceFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Says what is kept, or why one line is not. */
@Command(name = "explain", description = "List the kept regions, with rule and reason.")
final class Explain extends FileVerb {
	@Option(names = "--line", paramLabel = "N", description = "Say why this line is kept or not.")
	@Nullable
	Integer line;

	@Override
	Result process(SourceFile file, Run run) {
		Integer asked = line;
		List<String> regions = asked == null ? file.explain() : file.explain(asked);
		return Result.of(!regions.isEmpty(), regions);
	}

	@Override
	Optional<String> summary() {
		return line == null ? Optional.of(" with kept regions") : Optional.empty();
	}

	@Override
	@Nullable
	String needsOneFile() {
		return line == null ? null : "--line";
	}
}
