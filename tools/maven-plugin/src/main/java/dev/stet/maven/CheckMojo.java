package dev.stet.maven;

import java.nio.file.Path;
import java.util.List;

import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

import dev.stet.files.SourceFile;
import dev.stet.files.disk.Names;

/** Fails the build if formatting would change any of the module's main and test sources. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends StetMojo {
	@Parameter(defaultValue = "${plugin.groupId}:${plugin.artifactId}:${plugin.version}", readonly = true)
	private String coordinates = "stet";

	@Override
	void handle(SourceFile file, byte[] formatted) {
		// Only the list of files is wanted.
	}

	@Override
	void conclude(List<Path> changed, int total) throws MojoFailureException {
		if (changed.isEmpty()) {
			getLog().info(total + " files checked");
			return;
		}
		changed.forEach(file -> getLog().error("Not formatted: " + Names.forMessage(file)));

		throw new MojoFailureException(
				changed.size() + " of " + total + " files are not formatted. To mend them, run: mvn " + coordinates
						+ ":format" + namedExecution().map(id -> "@" + id).orElse("") + sinceArgument());
	}
}
