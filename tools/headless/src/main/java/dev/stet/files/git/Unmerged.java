package dev.stet.files.git;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

import dev.stet.core.disk.FileError;
import dev.stet.core.text.Versions;

/** A file of which git's index has several versions, because a merge has stopped at it. */
public final class Unmerged {
	private static final Versions<String> STAGES = new Versions<>("1", "2", "3");
	/** Git takes a file for binary if it has a zero byte so near to its start. */
	private static final int PROBED_BYTES = 8000;

	private final Git git;
	/** From the top of the repository. */
	private final String name;
	/** By the stage. */
	private final Map<String, String> ids = new HashMap<>();
	private boolean isRegular = true;

	private Unmerged(Git git, String name) {
		this.git = git;
		this.name = name;
	}

	/**
	 * Those at and below some paths.
	 *
	 * @throws FileError if a path is in no repository
	 */
	public static Map<Path, Unmerged> in(List<Path> paths) {
		Map<Path, Unmerged> found = new LinkedHashMap<>();
		Set<Path> seen = new HashSet<>();
		Map<Path, Collection<Unmerged>> byRepository = new HashMap<>();
		for (Path path : paths) {
			Path real = Git.real(path);
			Path top = Git.workTreeOf(real)
					.orElseThrow(() -> new FileError(path, "is not in a git repository, so it has no conflicts"));
			List<Unmerged> below = byRepository.computeIfAbsent(top, unused -> allIn(new Git(top))).stream()
					.filter(one -> top.resolve(one.name).startsWith(real)).toList();
			if (below.isEmpty() && !Files.exists(real)) {
				throw new FileError(path, "cannot read: no such file or folder");
			}
			below.stream().filter(one -> seen.add(top.resolve(one.name)))
					.forEach(one -> found.put(path.resolve(real.relativize(top.resolve(one.name))), one));
		}
		return found;
	}

	private static Collection<Unmerged> allIn(Git git) {
		Map<String, Unmerged> byName = new LinkedHashMap<>();
		for (String entry : git.fields("ls-files", "-z", "--unmerged")) {
			// The mode, the id, the stage and the name.
			String[] fields = entry.split("[ \t]", 4);
			Unmerged file = byName.computeIfAbsent(fields[3], name -> new Unmerged(git, name));
			file.ids.put(fields[2], fields[1]);
			file.isRegular &= fields[0].startsWith("100");
		}
		return byName.values();
	}

	/** What kind of conflict it is, unless both sides have changed a text. */
	public Optional<String> otherKind() {
		if (!ids.containsKey(STAGES.ours()) || !ids.containsKey(STAGES.theirs())) {
			return Optional.of("one side has deleted or renamed it");
		} else if (!ids.containsKey(STAGES.base())) {
			return Optional.of("both sides have added it");
		}
		return isRegular && ids.values().stream().noneMatch(this::isBinary) ? Optional.empty()
				: Optional.of("it is not a text file");
	}

	private boolean isBinary(String id) {
		byte[] bytes = git.run("cat-file", "blob", id);
		return IntStream.range(0, Math.min(bytes.length, PROBED_BYTES)).anyMatch(index -> bytes[index] == 0);
	}

	/** As git would check them out. */
	public Versions<byte[]> versions() {
		return STAGES.map(stage -> git.run("cat-file", "--filters", "--path=" + name, ids.getOrDefault(stage, "")));
	}

	/**
	 * Whether git has written this very content. Only newer versions of git keep a record of that, and EGit does not.
	 */
	public boolean wasWrittenByGit(byte[] content) {
		return Arrays.equals(content, git.attempt(new byte[0], "cat-file", "--filters", "AUTO_MERGE:" + name).output());
	}
}
