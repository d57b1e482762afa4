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
import java.util.stream.Stream;

import dev.stet.core.disk.FileError;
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

	/** @throws FileError if the repository lacks the revision */
	Revision(Path top, String name) {
		git = new Git(top);
		tree = commit(name);
		Iterator<String> fields = List.of(git
				.text("diff", "--raw", "-z", "--no-abbrev", "--find-renames", "--ignore-submodules", tree, "--")
				.split("\0")).iterator();
		while (fields.hasNext()) {
			// Both modes, both ids and the status.
			String[] entry = fields.next().split(" ");
			if (entry.length > 1) {
				note(entry[4].charAt(0), entry[2], fields);
			}
		}
		for (String untracked : git.text("ls-files", "-z", "--others", "--exclude-standard").split("\0")) {
			changed.put(untracked, NEW);
		}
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

	private String commit(String name) {
		try {
			return git.text("rev-parse", "--verify", "--quiet", "--end-of-options", name + "^{commit}").strip();
		} catch (FileError e) {
			// If git cannot read the repository at all, this fails too, in git's own words.
			if (name.equals("HEAD") && git.text("symbolic-ref", "HEAD").startsWith("refs/")) {
				// Before the first commit, all is new: this is the empty tree.
				return git.text("hash-object", "-t", "tree", "--stdin").strip();
			}
			boolean shallow = git.text("rev-parse", "--is-shallow-repository").strip().equals("true");
			throw new FileError(git.folder(), 0, "unknown revision '" + name + "'"
					+ (shallow ? "; this clone is shallow, so fetch more of it with git fetch --unshallow" : ""), e);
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

	/** Empty for a file that is new. */
	Optional<List<String>> oldLines(Path real, SourceFile file) {
		// A text on standard input may differ although the working tree does not.
		String path = changed.containsKey(key(real)) ? changed.getOrDefault(key(real), NEW)
				: git.text("ls-tree", "-z", "--name-only", tree, "--", ":(literal)" + key(real)).replace("\0", "");
		if (!path.equals(NEW)) {
			return Optional.of(file.linesOf(content(path)));
		}
		// Git does not see a rename before it is staged.
		Set<String> lines = new HashSet<>(file.linesOf(file.bytes()));
		ToDoubleFunction<List<String>> share = old -> (double) old.stream().distinct().filter(lines::contains).count()
				/ Math.max(lines.size(), old.stream().distinct().count());
		return deleted.stream().filter(old -> old.endsWith(".java"))
				.map(old -> file.linesOf(deletedContents.computeIfAbsent(old, this::content)))
				.filter(old -> share.applyAsDouble(old) > RENAME_SHARE).max(Comparator.comparingDouble(share));
	}
}
