package dev.stet.files.git;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;

import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Globs;
import dev.stet.core.text.Restoration;
import dev.stet.files.LineRange;
import dev.stet.files.SourceFile;

/** The files and lines that differ between a git revision and the working tree. Ignored files never do. */
public final class Changes {
	/** The trailer of a commit that accepts the changed layouts of some files. */
	static final String ACCEPT = "Stet-Accept";

	private static final int MOST_ROUNDS = 4;

	private final NavigableMap<Path, Revision> revisions = new TreeMap<>();

	/**
	 * @param revision with three dots after it, the commit at which the branch left it
	 * @param staged   whether the index is compared, in place of the working tree
	 * @throws FileError if a path is in no repository, or in one that lacks the revision
	 */
	public Changes(String revision, List<Path> paths, boolean staged) {
		for (Path path : paths) {
			Path top = Git.workTreeOf(Git.real(path)).orElseThrow(
					() -> new FileError(path, "is not in a git repository, so it has no revision '" + revision + "'"));
			revisions.computeIfAbsent(top, unused -> new Revision(top, revision, staged));
		}
	}

	/** Those since the branch left a revision. */
	public static Changes ofBranch(String revision, List<Path> paths, boolean staged) {
		return new Changes(revision.endsWith(History.MERGE_BASE) ? revision : revision + History.MERGE_BASE, paths,
				staged);
	}

	/** The innermost repository's. */
	private Optional<Revision> revisionOf(Path real) {
		return revisions.descendingMap().entrySet().stream().filter(entry -> real.startsWith(entry.getKey()))
				.map(Map.Entry::getValue).findFirst();
	}

	/** A file that is missing is included, so that reading it reports the fault, unless git knows it as deleted. */
	public boolean include(Path file) {
		Path real = Git.real(file);
		return revisionOf(real).filter(revision -> Files.exists(real) ? revision.hasChanged(real)
				: !Files.isSymbolicLink(file) && !revision.hasLost(real)).isPresent();
	}

	/** Restores the layouts that a file had at the revision. A new file had none. */
	public Restoration restore(SourceFile file) {
		return file.restore(oldLines(file).orElse(List.of()));
	}

	private Optional<List<String>> oldLines(SourceFile file) {
		Path real = Git.real(file.path());
		return revisionOf(real).flatMap(revision -> revision.oldLines(real, file, lines -> lines));
	}

	/**
	 * The version whose layouts a file must have. Empty if it is new or unchanged, or if a commit accepts its changes.
	 */
	public Optional<List<String>> guardedLines(SourceFile file) {
		Path real = Git.real(file.path());
		return revisionOf(real).filter(revision -> file.isFromStream() || revision.hasChanged(real))
				.filter(revision -> !revision.accepts(real))
				.flatMap(revision -> revision.oldLines(real, file, Changes::phrases));
	}

	/** Parts that no formatter changes, so that a file is known even if it was renamed and flattened. */
	private static List<String> phrases(List<String> lines) {
		return List.of(String.join("", lines).replaceAll("[\\s*/]+", "").split("[;,{}()]+"));
	}

	/** Tells a user how a commit accepts the changed layouts of some files. */
	public static List<String> howToAccept(List<Path> files) {
		List<String> lines = new ArrayList<>();
		lines.add("If a layout was changed on purpose, end the message of a commit of this branch with its line:");
		files.forEach(file -> lines.add(ACCEPT + ": " + Globs.literal(PatchPath.of(file).name())));
		return files.isEmpty() ? List.of() : lines;
	}

	/** Formats the changed lines of a file, or all of a new one. */
	public byte[] format(SourceFile file) {
		Optional<List<String>> old = oldLines(file);
		if (old.isEmpty()) {
			return file.format(List.of());
		}
		// A line that is wrapped anew differs in its turn, and a check must then find nothing.
		SourceFile current = file;
		for (int round = 0; round < MOST_ROUNDS; round++) {
			List<LineRange> ranges = DiffUtils
					.diff(old.get(), file.linesOf(current.bytes()), new MyersDiffWithLinearSpace<>()).getDeltas()
					.stream().map(AbstractDelta::getTarget).filter(lines -> lines.size() > 0)
					.map(lines -> new LineRange(lines.getPosition() + 1, lines.last() + 1)).toList();
			byte[] formatted = ranges.isEmpty() ? current.bytes() : current.format(ranges);
			if (Arrays.equals(formatted, current.bytes())) {
				break;
			}
			current = file.with(formatted);
		}
		return current.bytes();
	}
}
