package dev.stet.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

import dev.stet.core.disk.Names;
import dev.stet.files.git.Changes;
import dev.stet.files.task.Formatted;

/** Fails the build if formatting would change any of the module's main and test sources. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends StetMojo {
	@Parameter(defaultValue = "${plugin.groupId}:${plugin.artifactId}:${plugin.version}", readonly = true)
	private String coordinates = "stet";

	@Parameter(defaultValue = "${session.userProperties}", readonly = true)
	private Properties userProperties = new Properties();

	@Parameter(defaultValue = "${session.request.activeProfiles}", readonly = true)
	private List<String> profiles = new ArrayList<>();

	private final Set<Path> withLostLayouts = ConcurrentHashMap.newKeySet();

	@Override
	void handle(Formatted formatted) {
		if (formatted.hasLostLayouts()) {
			withLostLayouts.add(formatted.file().path());
		}
	}

	@Override
	void conclude(List<Path> changed, int total) throws MojoFailureException {
		if (changed.isEmpty()) {
			getLog().info(total + " files checked");
			return;
		}
		changed.forEach(file -> getLog().error(
				(withLostLayouts.contains(file) ? "Lost layout: " : "Not formatted: ") + Names.forMessage(file)));
		Changes.howToAccept(changed.stream().filter(withLostLayouts::contains).toList()).forEach(getLog()::error);

		Map<String, String> properties = userProperties.stringPropertyNames().stream()
				.collect(Collectors.toMap(key -> key, userProperties::getProperty));
		throw new MojoFailureException(changed.size() + " of " + total + " files are not formatted. To fix them, run: "
				+ new MendingCommand(File.separatorChar == '\\').of(
						coordinates + ":format" + namedExecution().map(id -> "@" + id).orElse(""), properties,
						profiles));
	}
}
