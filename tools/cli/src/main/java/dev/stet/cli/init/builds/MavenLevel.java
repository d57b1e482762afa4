package dev.stet.cli.init.builds;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.w3c.dom.Element;

/** Reads the level that Maven compiles at. */
record MavenLevel(Poms poms) {
	/** The compiler's {@code release}, or else its {@code source}, as written. */
	Optional<String> stated() {
		return parameter("release").or(() -> parameter("source")).or(this::ofSpringBoot);
	}

	/** Its parent POM comes from a repository, and passes this property on to the compiler. */
	private Optional<String> ofSpringBoot() {
		return poms.missingParent().filter("spring-boot-starter-parent"::equals)
				.flatMap(parent -> poms.property("java.version")).map(poms::resolved);
	}

	/** As in Maven, an execution outranks the plug-in, which outranks the property. */
	private Optional<String> parameter(String name) {
		List<Element> compilers = poms.plugins("maven-compiler-plugin");
		Stream<Element> mainExecutions = compilers.stream()
				.flatMap(plugin -> Poms.below(plugin, "executions", "execution"))
				.filter(execution -> Poms.text(execution, "id").orElse("").equals("default-compile"));
		return Stream.concat(mainExecutions, compilers.stream())
				.flatMap(holder -> Poms.text(holder, "configuration", name).stream()).findFirst()
				.or(() -> poms.property("maven.compiler." + name)).map(poms::resolved)
				.filter(value -> !value.isEmpty());
	}
}
