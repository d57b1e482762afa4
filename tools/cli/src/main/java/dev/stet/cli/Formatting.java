package dev.stet.cli;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.files.LineRange;
import dev.stet.files.SourceFile;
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

	@Command(name = "check", description = "List the files that format would change.")
	static final class Check extends Formatting {
		@Override
		boolean checks() {
			return true;
		}
	}

	@Command(name = "diff", description = "Show what format would change, as a patch.")
	static final class Diff extends Formatting {
	}

	@Option(names = "--lines", paramLabel = "A:B",
			description = "Format only these lines of one file. Can be repeated.")
	List<String> lines = new ArrayList<>();

	@Option(names = "--since", paramLabel = "REF", description = "Only the lines that differ from this git revision.")
	@Nullable
	String since;

	private List<LineRange> ranges = List.of();

	@Override
	int execute(Terminal terminal) {
		ranges = lines.stream().map(Formatting::rangeOf).toList();
		require(since == null || lines.isEmpty(), "--since cannot be combined with --lines");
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
		byte[] formatted = run.format(file, ranges);
		return checks() ? Run.naming(file, formatted) : run.deliver(file, formatted);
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
