package dev.stet.files.git;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import dev.stet.core.config.SharedFile;
import dev.stet.core.disk.FileError;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.files.Configuration;

/** Tells a walk through folders what to leave out because git ignores it. For one thread. */
public final class Ignored implements Predicate<Path> {
	private final Configuration configuration;
	private final boolean everywhere;

	/** By each folder, what is left out in it. */
	private final Map<Path, Set<Path>> byFolder = new HashMap<>();
	private final Map<Path, Set<Path>> byRepository = new HashMap<>();

	/** @param everywhere otherwise only where {@code stet.properties} asks for it */
	public Ignored(Configuration configuration, boolean everywhere) {
		this.configuration = configuration;
		this.everywhere = everywhere;
	}

	/** Git lists an ignored folder without its content. So a walk that begins in one leaves nothing out. */
	@Override
	public boolean test(Path child) {
		Path parent = child.toAbsolutePath().getParent();
		return parent != null && byFolder.computeIfAbsent(parent, this::namesIn).contains(child.getFileName());
	}

	private Set<Path> namesIn(Path folder) {
		if (!everywhere && !isAskedFor(folder)) {
			return Set.of();
		}
		Path real = Git.real(folder);
		return Git.workTreeOf(real).map(top -> byRepository.computeIfAbsent(top, this::pathsIn)).orElse(Set.of())
				.stream().filter(path -> real.equals(path.getParent())).map(Path::getFileName)
				.collect(Collectors.toSet());
	}

	private boolean isAskedFor(Path folder) {
		try {
			return configuration.at(folder).shared().filter(SharedFile::skipsIgnored).isPresent();
		} catch (InvalidSetting reportedOnFormatting) {
			return false;
		}
	}

	private Set<Path> pathsIn(Path top) {
		try {
			return new Git(top).fields("ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory")
					.stream().filter(name -> name.endsWith("/") || name.endsWith(".java")).map(top::resolve)
					.collect(Collectors.toSet());
		} catch (FileError e) {
			configuration.warn(e.getMessage() + "; so ignored files are not skipped");
			return Set.of();
		}
	}
}
