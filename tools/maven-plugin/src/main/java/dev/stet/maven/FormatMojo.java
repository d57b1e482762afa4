package dev.stet.maven;

import java.nio.file.Path;
import java.util.List;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

import dev.stet.core.disk.Names;
import dev.stet.files.task.Formatted;

/** Formats the module's main and test sources. */
@Mojo(name = "format", defaultPhase = LifecyclePhase.PROCESS_SOURCES, threadSafe = true)
public final class FormatMojo extends StetMojo {
	@Override
	void handle(Formatted formatted) {
		formatted.file().replaceWith(formatted.bytes());
	}

	@Override
	void conclude(List<Path> changed, int total) {
		changed.forEach(file -> getLog().info("Formatted " + Names.forMessage(file)));
		getLog().info(changed.size() + " of " + total + " files changed");
	}
}
