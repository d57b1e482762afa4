package dev.stet.files.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Names;
import dev.stet.core.text.ConflictStyle;
import dev.stet.core.text.Versions;

/** Git's own merge of three texts, line by line. */
public record LineMerge(byte[] bytes, boolean isClean) {
	/** Git counts conflicts up to here. Higher exit codes are errors. */
	private static final int MOST_CONFLICTS = 127;
	private static final int UNKNOWN_OPTION = 129;

	/** How git marks the conflicts of a file. */
	public static ConflictStyle styleOf(Path file) {
		Path real = Git.real(file);
		Path top = Git.workTreeOf(real).orElse(real.getRoot());
		Git git = new Git(top);
		String size = git.answer("check-attr", "conflict-marker-size", "--", Names.of(top.relativize(real))).orElse("")
				.replaceFirst("(?s).*: ", "");
		return new ConflictStyle(git.answer("config", "merge.conflictStyle").orElse(ConflictStyle.USUAL.name()),
				size.matches("[1-9]\\d{0,3}") ? Integer.parseInt(size) : ConflictStyle.USUAL.size(),
				ConflictStyle.USUAL.labels());
	}

	/** @throws FileError if git cannot merge them, such as binary files */
	public static LineMerge of(Versions<byte[]> contents, ConflictStyle style) {
		try {
			Path folder = Files.createTempDirectory("stet");
			Versions<Path> files = ConflictStyle.USUAL.labels().map(folder::resolve);
			try {
				for (int version = 0; version < files.all().size(); version++) {
					Files.write(files.all().get(version), contents.all().get(version));
				}
				return in(new Git(folder), style);
			} finally {
				// On Windows they may still be in use, which must not cost the merge.
				Stream.concat(files.all().stream(), Stream.of(folder)).forEach(file -> file.toFile().delete());
			}
		} catch (IOException e) {
			throw FileError.of(Path.of(System.getProperty("java.io.tmpdir")), "write", e);
		}
	}

	private static LineMerge in(Git git, ConflictStyle style) {
		Versions<String> names = ConflictStyle.USUAL.labels();
		List<String> words = new ArrayList<>(List.of("merge-file", "--diff-algorithm=histogram", "--stdout",
				"--marker-size=" + style.size(), style.showsBase() ? "--" + style.name() : "--no-diff3", names.ours(),
				names.base(), names.theirs()));
		Git.Finished merged = git.attempt(new byte[0], words.toArray(String[]::new));
		if (merged.exit() == UNKNOWN_OPTION) {
			// That algorithm is the one of "git merge", but this command has it only from git 2.44.
			words.remove(1);
			merged = git.attempt(new byte[0], words.toArray(String[]::new));
		}
		if (merged.exit() < 0 || merged.exit() > MOST_CONFLICTS) {
			throw git.failure(words.get(0), merged);
		}
		return new LineMerge(merged.output(), merged.exit() == 0);
	}
}
