package dev.stet.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

import dev.stet.core.text.Untagging;
import dev.stet.files.SourceFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Removes needless tags, and counts them. */
@Command(name = "untag", description = { "Remove the tags that Stet does not need.",
		"Without them, other formatters will change that code." })
final class Untag extends FileVerb {
	@Option(names = "--empty-comments", description = "Also remove each empty // that only keeps a line break.")
	boolean emptyComments;

	@Option(names = { "--diff", "--dry-run" }, description = "Show the result as a patch, and write nothing.")
	boolean dryRun;

	private final AtomicInteger removedTags = new AtomicInteger();
	private final AtomicInteger neededTags = new AtomicInteger();
	private final AtomicInteger removedComments = new AtomicInteger();

	@Override
	Result process(SourceFile file, Run run) {
		Untagging tags = file.untag();
		SourceFile untagged = file.with(file.bytesAfter(tags.edits()));
		Untagging comments = emptyComments ? untagged.removeEmptyComments() : new Untagging(List.of(), 0, 0);
		Result result = run.deliver(file, untagged.bytesAfter(comments.edits()));
		removedTags.addAndGet(tags.removed());
		neededTags.addAndGet(tags.needed());
		removedComments.addAndGet(comments.removed());
		return result;
	}

	@Override
	Optional<String> summary() {
		String removed = dryRun ? "would be removed" : "removed";
		return super.summary()
				.map(files -> "%s, %s tags %s, %s still needed".formatted(files, removedTags, removed, neededTags)
						+ (emptyComments ? ", " + removedComments + " empty comments " + removed : ""));
	}

	@Override
	boolean writes() {
		return !dryRun;
	}
}
