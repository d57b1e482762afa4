package dev.stet.files.git;

import java.nio.file.Path;

import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Names;

/** What git does with the files of a folder. Outside a repository, or without git, it ignores and tracks none. */
public record WorkTree(Path folder) {
	/** The folder itself, outside a repository. */
	public Path top() {
		Path absolute = folder.toAbsolutePath().normalize();
		return Git.workTreeOf(absolute).orElse(absolute);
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
		try {
			new Git(top()).run(arguments);
			return true;
		} catch (FileError no) {
			return false;
		}
	}
}
