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

import dev.stet.files.SourceFile;
import dev.stet.files.disk.FileError;
import dev.stet.files.disk.Names;

/** How the working tree of one repository differs from a revision. */
final class Revision {
	/** Git, too, takes files for the same if half of their content is. */
	private static final double RENAME_SHARE = 0.5;
	private static final String NEW = "";

	private final Git git;
	/** The id of each changed file's old content, by its path from the top. */
	private final Map<String, String> changed = new HashMap<>();
	private final List<String> deleted = new ArrayList<>();
	private final Map<String, byte[]> deletedContents = new ConcurrentHashMap<>();

	/** @throws FileError if the repository lacks the revision */
	Revision(Path top, String name) {
		git = new Git(top);
		Iterator<String> fields = List.of(git
				.text("diff", "--raw", "-z", "--no-abbrev", "--find-renames", "--ignore-submodules", commit(name), "--")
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
		if (status == 'D' && path.endsWith(".java")) {
			deleted.add(oldId);
		} else if (status != 'D') {
			changed.put(status == 'R' || status == 'C' ? paths.next() : path, oldId.matches("0+") ? NEW : oldId);
		}
	}

	private String commit(String name) {
		try {
			return git.text("rev-parse", "--verify", "--quiet", "--end-of-options", name + "^{commit}").strip();
		} catch (FileError e) {
			// If git cannot read the repository at all, this fails too, in git's own words.
			boolean shallow = git.text("rev-parse", "--is-shallow-repository").strip().equals("true");
			throw new FileError(git.folder(), 0, "unknown revision '" + name + "'"
					+ (shallow ? "; this clone is shallow, so fetch more of it with git fetch --unshallow" : ""), e);
		}
	}

	boolean hasChanged(Path real) {
		return changed.containsKey(key(real));
	}

	private String key(Path real) {
		return Names.of(git.folder().relativize(real));
	}

	/** Empty for a file that is new. */
	Optional<List<String>> oldLines(Path real, SourceFile file) {
		String id = changed.getOrDefault(key(real), NEW);
		if (!id.equals(NEW)) {
			return Optional.of(file.linesOf(git.run("cat-file", "blob", id)));
		}
		// Git does not see a rename before it is staged.
		Set<String> lines = new HashSet<>(file.linesOf(file.bytes()));
		ToDoubleFunction<List<String>> share = old -> (double) old.stream().distinct().filter(lines::contains).count()
				/ Math.max(lines.size(), old.stream().distinct().count());
		return deleted.stream().map(
				old -> file.linesOf(deletedContents.computeIfAbsent(old, unused -> git.run("cat-file", "blob", old))))
				.filter(old -> share.applyAsDouble(old) > RENAME_SHARE).max(Comparator.comparingDouble(share));
	}
}
