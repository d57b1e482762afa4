package dev.stet.cli;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.files.LineRange;
import dev.stet.files.SourceFile;
import dev.stet.files.task.Formatted;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands that format, and differ only in what they do with the result. */
abstract class Formatting extends FileVerb {
	@Command(name = "format", description = "Rewrite the files.")
	static final class Format extends Formatting {
		@Override
		boolean writes() {
			return true;
		}
	}

	@Command(name = "diff", description = "Show what format would change, as a patch.")
	static final class Diff extends Formatting {
	}

	@Option(names = "--lines", paramLabel = "A:B",
			description = "Format only these lines of one file. Can be repeated.")
	List<String> lines = new ArrayList<>();

	@Option(names = "--since", paramLabel = "REF",
			description = "Only the lines that differ from this git revision. REF... is where the branch left REF.")
	@Nullable
	String since;

	@Option(names = "--base", paramLabel = "REF",
			description = "First restore the layouts that the code had where the branch left this git revision.")
	@Nullable
	String base;

	@Option(names = "--staged", description = "Take the files as they are staged in git. No path is needed.")
	boolean staged;

	private List<LineRange> ranges = List.of();

	@Override
	int execute(Terminal terminal) {
		ranges = lines.stream().map(Formatting::rangeOf).toList();
		require(since == null || lines.isEmpty(), "--since cannot be combined with --lines");
		require(base == null || lines.isEmpty(), "--base cannot be combined with --lines");
		require(!staged || !paths.contains("-"), "--staged cannot be combined with - (standard input)");
		return super.execute(terminal);
	}

	private static LineRange rangeOf(String range) {
		String[] ends = range.split(":");
		require(range.matches("[1-9]\\d{0,8}:\\d{1,9}") && Integer.parseInt(ends[0]) <= Integer.parseInt(ends[1]),
				"--lines: '" + range + "' is not A:B with 1 <= A <= B");
		return new LineRange(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]));
	}

	@Override
	Result process(SourceFile file, Run run) {
		return handle(run.format(file, ranges), run);
	}

	Result handle(Formatted formatted, Run run) {
		return run.deliver(formatted.file(), formatted.bytes());
	}

	@Override
	@Nullable
	String base() {
		return base;
	}

	@Override
	boolean readsStaged() {
		return staged;
	}

	@Override
	@Nullable
	String since() {
		return since;
	}

	@Override
	@Nullable
	String needsOneFile() {
		return lines.isEmpty() ? null : "--lines";
	}
}
