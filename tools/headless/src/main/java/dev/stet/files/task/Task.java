package dev.stet.files.task;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.disk.FileError;
import dev.stet.core.text.Restoration;
import dev.stet.core.text.Restoration.Broken;
import dev.stet.files.SourceFile;
import dev.stet.files.cache.CleanRecord;
import dev.stet.files.git.Changes;

/**
 * Formats the files of one run.
 *
 * @param since        limits it to the lines that have changed
 * @param base         has the layouts that are restored first
 * @param onFormatting is told of each file that is not known to be formatted
 */
public record Task(CleanRecord record, Optional<Changes> since, Optional<Changes> base, Consumer<Path> onFormatting) {
	/** A layout that has come back may bring another with it, or change how its neighbours are formatted. */
	private static final int MOST_ROUNDS = 4;

	/**
	 * A revision that is null is not used.
	 *
	 * @throws FileError if a path is in no repository, or in one that lacks a revision
	 */
	public static Task of(CleanRecord record, @Nullable String since, @Nullable String base, List<Path> paths,
			boolean staged, Consumer<Path> onFormatting) {
		return new Task(record, since == null ? Optional.empty() : Optional.of(new Changes(since, paths, staged)),
				base == null ? Optional.empty() : Optional.of(Changes.ofBranch(base, paths, staged)), onFormatting);
	}

	public boolean includes(Path file) {
		return since.map(changes -> changes.include(file)).orElse(true);
	}

	public Formatted format(SourceFile file) {
		Optional<List<String>> earlier = base.flatMap(changes -> changes.guardedLines(file));
		List<Broken> layouts = new ArrayList<>();
		byte[] bytes = earlier.isEmpty() ? formatOnly(file)
				: record.format(file, "\n" + String.join("\n", earlier.get()), since.isEmpty(),
						() -> restoreAndFormat(file, earlier.get(), layouts));
		return new Formatted(file, bytes, layouts);
	}

	private byte[] formatOnly(SourceFile file) {
		return record.format(file, since.isEmpty(), () -> {
			onFormatting.accept(file.path());
			return since.isEmpty() ? file.format(List.of()) : since.get().format(file);
		});
	}

	/** Goes on until nothing changes, so that a check of the result passes. */
	private byte[] restoreAndFormat(SourceFile file, List<String> earlier, List<Broken> layouts) {
		SourceFile current = file;
		for (int round = 0; round < MOST_ROUNDS; round++) {
			Restoration restoration = current.restoreEdited(earlier);
			if (round == 0) {
				layouts.addAll(restoration.layouts());
			} else if (restoration.edits().isEmpty()) {
				break;
			}
			byte[] formatted = formatOnly(
					restoration.edits().isEmpty() ? current : file.with(current.bytesAfter(restoration.edits())));
			if (Arrays.equals(formatted, current.bytes())) {
				break;
			}
			current = file.with(formatted);
		}
		return current.bytes();
	}
}
