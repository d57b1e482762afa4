package dev.stet.maven;

import java.util.ArrayList;
import java.util.List;

import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.jdt.annotation.Nullable;

/** The source level that a module is compiled at. */
final class CompilerLevel {
	private CompilerLevel() {
	}

	/** The compiler's {@code release}, or else its {@code source}; null if the build names neither. */
	static @Nullable String of(MavenProject project) {
		Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
		List<@Nullable Object> configurations = new ArrayList<>();
		if (compiler != null) {
			compiler.getExecutions().stream().filter(execution -> execution.getGoals().contains("compile"))
					.forEach(execution -> configurations.add(execution.getConfiguration()));
			configurations.add(compiler.getConfiguration());
		}
		for (String name : List.of("release", "source")) {
			for (Object configuration : configurations) {
				if (configuration instanceof Xpp3Dom element && element.getChild(name) != null
						&& element.getChild(name).getValue() != null) {
					return element.getChild(name).getValue();
				}
			}
			String key = "maven.compiler." + name;
			String property = System.getProperty(key, project.getProperties().getProperty(key, ""));
			if (!property.isBlank()) {
				return property;
			}
		}
		return null;
	}
}
