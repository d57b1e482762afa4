package dev.stet.pomversion;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;

import org.eclipse.jdt.annotation.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads a project's version from its POM and the parents that lie on disk. */
final class Pom {
	private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]*)}");
	private static final Pattern DEFINITION = Pattern.compile("-D\\s*([^=\\s]+)=(\\S*)");
	/** Anything else could end the comment that it is written into. */
	private static final Pattern VERSION = Pattern.compile("[\\w.+-]{1,100}");
	/** Ends a circle of parents or of properties. */
	private static final int MOST_STEPS = 20;

	private final Map<String, String> properties = new HashMap<>();

	private Pom() {
	}

	/** Without {@code -SNAPSHOT}; empty if the POM is missing or broken, or the version cannot be worked out. */
	static String releaseVersion(Path folder) {
		Pom pom = new Pom();
		try {
			pom.readCommandLine(folder);
			pom.read(folder.resolve("pom.xml"));
		} catch (IOException | SAXException | ParserConfigurationException | InvalidPathException e) {
			return "";
		}
		String version = "${project.version}";
		for (int step = 0; step < MOST_STEPS; step++) {
			version = REFERENCE.matcher(version)
					.replaceFirst(name -> Matcher.quoteReplacement(pom.properties.getOrDefault(name.group(1), "?")));
		}
		return VERSION.matcher(version).matches() ? version.replaceFirst("-SNAPSHOT$", "") : "";
	}

	/** What {@code .mvn/maven.config} defines outranks the POMs. */
	private void readCommandLine(Path folder) throws IOException {
		for (Path root = folder; root != null; root = root.getParent()) {
			Path config = root.resolve(".mvn/maven.config");
			if (Files.isRegularFile(config)) {
				Files.readAllLines(config, StandardCharsets.ISO_8859_1).stream().filter(line -> !line.startsWith("#"))
						.flatMap(line -> DEFINITION.matcher(line).results())
						.forEach(property -> properties.put(property.group(1), property.group(2)));
				return;
			}
		}
	}

	private void read(Path first) throws IOException, SAXException, ParserConfigurationException {
		Path file = first;
		Element project = parse(file);
		String inherited = text(project, "parent", "version").orElse("?");
		properties.putAll(Map.of("project.version", text(project, "version").orElse(inherited),
				"project.parent.version", inherited));
		for (int step = 0; step < MOST_STEPS; step++) {
			children(project, "properties").flatMap(all -> children(all, null)).forEach(
					property -> properties.putIfAbsent(property.getTagName(), property.getTextContent().strip()));
			Optional<String> parent = text(project, "parent", "artifactId");
			file = file.resolveSibling(text(project, "parent", "relativePath").orElse("../pom.xml"));
			file = Files.isDirectory(file) ? file.resolve("pom.xml") : file;
			if (parent.isEmpty() || !Files.isRegularFile(file)) {
				return;
			}
			project = parse(file);
			if (!text(project, "artifactId").equals(parent)) {
				return;
			}
		}
	}

	private static Element parse(Path file) throws IOException, SAXException, ParserConfigurationException {
		DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
		factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
		factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
		DocumentBuilder builder = factory.newDocumentBuilder();
		// Secure processing refuses external entities. This handler keeps the refusal off the console.
		builder.setErrorHandler(new DefaultHandler());
		return builder.parse(file.toFile()).getDocumentElement();
	}

	private static Optional<String> text(Element root, String... path) {
		Stream<Element> found = Stream.of(root);
		for (String name : path) {
			found = found.flatMap(element -> children(element, name));
		}
		return found.findFirst().map(element -> element.getTextContent().strip());
	}

	/** @param name null for all */
	private static Stream<Element> children(Element parent, @Nullable String name) {
		List<Element> children = new ArrayList<>();
		for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
			if (child instanceof Element element && (name == null || name.equals(element.getTagName()))) {
				children.add(element);
			}
		}
		return children.stream();
	}
}
