package dev.stet.files.git;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Globs;
import dev.stet.core.disk.Names;
import dev.stet.files.SourceFile;

/** How the working tree of one repository differs from a revision. */
final class Revision {
	/** Git, too, takes files for the same if half of their content is. */
	private static final double RENAME_SHARE = 0.5;
	private static final String NEW = "";

	private final Git git;
	private final String tree;
	/** Where each changed file's old content is, by its path from the top. */
	private final Map<String, String> changed = new HashMap<>();
	private final List<String> deleted = new ArrayList<>();
	private final List<String> renamed = new ArrayList<>();
	private final Map<String, byte[]> deletedContents = new ConcurrentHashMap<>();
	private @Nullable Globs accepted;

	/**
	 * @param staged whether the index is compared, in place of the working tree
	 * @throws FileError if the repository lacks the revision
	 */
	Revision(Path top, String name, boolean staged) {
		git = staged ? Git.withIndexOfCommit(top) : new Git(top);
		tree = new History(git).commit(name);
		Iterator<String> fields = git.fields("diff", staged ? "--cached" : "--no-color", "--raw", "-z", "--no-abbrev",
				"--find-renames", "--ignore-submodules", tree, "--").iterator();
		while (fields.hasNext()) {
			// Both modes, both ids and the status.
			String[] entry = fields.next().split(" ");
			note(entry[4].charAt(0), entry[2], fields);
		}
		if (!staged) {
			git.fields("ls-files", "-z", "--others", "--exclude-standard").forEach(path -> changed.put(path, NEW));
		}
	}

	/** Whether a commit since the revision accepts the changed layouts of a file. */
	synchronized boolean accepts(Path real) {
		Globs globs = accepted;
		if (globs == null) {
			globs = new Globs(new History(git).acceptedSince(tree).stream().filter(Globs::isValid).toList());
			accepted = globs;
		}
		return globs.matches(Path.of("/").resolve(git.folder().relativize(real)));
	}

	private void note(char status, String oldId, Iterator<String> paths) {
		String path = paths.next();
		if (status == 'D') {
			deleted.add(path);
		} else {
			changed.put(status == 'R' || status == 'C' ? paths.next() : path, oldId.matches("0+") ? NEW : path);
		}
		if (status == 'R') {
			renamed.add(path);
		}
	}

	boolean hasChanged(Path real) {
		return changed.containsKey(key(real));
	}

	/** Whether the revision has a file at or below this place that is gone. */
	boolean hasLost(Path real) {
		return Stream.concat(deleted.stream(), renamed.stream()).anyMatch(path -> Path.of(path).startsWith(key(real)));
	}

	/** As the working tree would have it, in its encoding and through its filters. */
	private byte[] content(String path) {
		return git.run("cat-file", "--filters", tree + ":" + path);
	}

	private String key(Path real) {
		return Names.of(git.folder().relativize(real));
	}

	/**
	 * Empty for a file that is new.
	 *
	 * @param parts cuts the lines of a text into what tells whether two files are the same
	 */
	Optional<List<String>> oldLines(Path real, SourceFile file, UnaryOperator<List<String>> parts) {
		// A text on standard input may differ although the working tree does not.
		String path = changed.containsKey(key(real)) ? changed.getOrDefault(key(real), NEW)
				: git.text("ls-tree", "-z", "--name-only", tree, "--", ":(literal)" + key(real)).replace("\0", "");
		if (!path.equals(NEW)) {
			return Optional.of(file.linesOf(content(path)));
		}
		// Git does not see a rename before it is staged, or if most lines have changed.
		Set<String> own = new HashSet<>(parts.apply(file.linesOf(file.bytes())));
		ToDoubleFunction<List<String>> share = lines -> {
			Set<String> old = new HashSet<>(parts.apply(lines));
			return (double) old.stream().filter(own::contains).count() / Math.max(own.size(), old.size());
		};
		return deleted.stream().filter(old -> old.endsWith(".java"))
				.map(old -> file.linesOf(deletedContents.computeIfAbsent(old, this::content)))
				.filter(old -> share.applyAsDouble(old) > RENAME_SHARE).max(Comparator.comparingDouble(share));
	}
}
