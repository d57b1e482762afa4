package dev.stet.files.git;

import java.nio.file.Path;
import java.util.Optional;

import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Names;

/** What git does with the files of a folder. Outside a repository, or without git, it ignores and tracks none. */
public record WorkTree(Path folder) {
	/** The top of the repository that holds the working folder, as a path from there. */
	public static Path topFromHere() {
		Path here = Git.real(Path.of(""));
		return Git.workTreeOf(here).map(here::relativize).orElse(Path.of("."));
	}

	/** The folder itself, outside a repository. */
	public Path top() {
		Path absolute = folder.toAbsolutePath().normalize();
		return Git.workTreeOf(absolute).orElse(absolute);
	}

	/** Why git does not work in the repository, such as an owner that it does not trust. */
	public Optional<String> refusal() {
		try {
			Git.workTreeOf(folder.toAbsolutePath().normalize()).ifPresent(top -> new Git(top).run("rev-parse"));
			return Optional.empty();
		} catch (FileError refused) {
			return Optional.of(String.valueOf(refused.getMessage()));
		}
	}

	/** The file need not exist. One that is committed already is not ignored. */
	public boolean ignores(Path file) {
		return succeeds("check-ignore", "--quiet", "--", nameOf(file));
	}

	public boolean tracks(Path file) {
		return succeeds("ls-files", "--error-unmatch", "--", ":(literal)" + nameOf(file));
	}

	private String nameOf(Path file) {
		return Names.of(top().relativize(file.toAbsolutePath().normalize()));
	}

	private boolean succeeds(String... arguments) {
		return new Git(top()).answer(arguments).isPresent();
	}
}
