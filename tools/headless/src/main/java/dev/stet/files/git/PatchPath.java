package dev.stet.files.git;

import java.nio.file.Path;
import java.util.Optional;

import dev.stet.core.disk.Names;
import dev.stet.files.disk.SourceTree;

/**
 * The name under which {@code git apply} finds a file.
 *
 * @param fromTop whether it starts at the top of a repository that the working folder is not the top of
 */
public record PatchPath(String name, boolean fromTop) {
	/** Git refuses a path that leads upwards or through a link. */
	public static PatchPath of(Path file) {
		Path here = SourceTree.identity(Path.of("").toAbsolutePath());
		Path real = SourceTree.identity(file).toAbsolutePath().normalize();
		Optional<Path> top = Git.workTreeOf(here).filter(real::startsWith).or(() -> Git.workTreeOf(real));
		if (top.isPresent() && (here.startsWith(top.get()) || !real.startsWith(here))) {
			return new PatchPath(Names.of(top.get().relativize(real)), !top.get().equals(here));
		}
		return new PatchPath(Names.of((real.startsWith(here) ? here : real.getRoot()).relativize(real)), false);
	}
}
