package dev.stet.cli.init.builds;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;

import org.w3c.dom.Element;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

import dev.stet.core.disk.FileError;

/** A POM, and those of its parents that are on disk. */
final class Poms {
	private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]*)}");
	/** Maven knows the entities of HTML, such as the letters in a developer's name. No level has one. */
	private static final Pattern HTML_ENTITY = Pattern.compile("&(?!(?:amp|lt|gt|quot|apos);)[A-Za-z]\\w*+;");
	/** Ends a circle of parents or of properties. */
	private static final int MOST_STEPS = 20;

	/** The project first, then its parents. */
	private final List<Element> poms = new ArrayList<>();

	/** @throws FileError if a POM is not XML */
	Poms(Path pom) {
		read(pom);
	}

	private void read(Path first) {
		Path file = first;
		for (Element pom = parse(file); poms.size() < MOST_STEPS; pom = parse(file)) {
			boolean isTheParent = poms.isEmpty() || text(pom, "artifactId").equals(missingParent());
			if (!isTheParent) {
				return;
			}
			poms.add(pom);
			String relative = text(pom, "parent", "relativePath").orElse("../pom.xml").replace('\\', '/');
			file = file.resolveSibling(relative);
			file = Files.isDirectory(file) ? file.resolve("pom.xml") : file;
			if (missingParent().isEmpty() || relative.isEmpty() || !Files.isRegularFile(file)) {
				return;
			}
		}
	}

	/** The first parent that is not on disk. */
	Optional<String> missingParent() {
		return text(poms.get(poms.size() - 1), "parent", "artifactId");
	}

	/** As in Maven, a plug-in outranks its management. */
	List<Element> plugins(String artifactId) {
		return pluginsIn(poms, artifactId);
	}

	/** Those that only a Maven profile switches on. */
	List<Element> pluginsOfProfiles(String artifactId) {
		return pluginsIn(poms.stream().flatMap(pom -> below(pom, "profiles", "profile")).toList(), artifactId);
	}

	private static List<Element> pluginsIn(List<Element> holders, String artifactId) {
		return Stream
				.concat(holders.stream().flatMap(pom -> below(pom, "build", "plugins", "plugin")),
						holders.stream().flatMap(pom -> below(pom, "build", "pluginManagement", "plugins", "plugin")))
				.filter(plugin -> text(plugin, "artifactId").orElse("").equals(artifactId)).toList();
	}

	Optional<String> property(String name) {
		return poms.stream().flatMap(pom -> text(pom, "properties", name).stream()).findFirst();
	}

	/** An unknown property becomes a question mark. */
	String resolved(String value) {
		String text = value;
		for (int step = 0; step < MOST_STEPS; step++) {
			text = REFERENCE.matcher(text)
					.replaceFirst(name -> Matcher.quoteReplacement(property(name.group(1)).orElse("?")));
		}
		return text;
	}

	private static Element parse(Path file) {
		try {
			DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
			factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
			factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
			DocumentBuilder builder = factory.newDocumentBuilder();
			// Secure processing refuses external entities. This handler keeps errors off the console.
			builder.setErrorHandler(new DefaultHandler());
			// One character a byte, so that the POM keeps its encoding.
			String bytes = HTML_ENTITY.matcher(Files.readString(file, StandardCharsets.ISO_8859_1)).replaceAll("?");
			return builder.parse(new ByteArrayInputStream(bytes.getBytes(StandardCharsets.ISO_8859_1)))
					.getDocumentElement();
		} catch (IOException e) {
			throw FileError.of(file, "read", e);
		} catch (SAXException | ParserConfigurationException e) {
			throw new FileError(file, e instanceof SAXParseException at ? at.getLineNumber() : 0,
					String.valueOf(e.getMessage()), e);
		}
	}

	static Optional<String> text(Element root, String... path) {
		return below(root, path).findFirst().map(element -> element.getTextContent().strip());
	}

	static Stream<Element> below(Element root, String... path) {
		Stream<Element> found = Stream.of(root);
		for (String name : path) {
			found = found.map(Element::getChildNodes)
					.flatMap(children -> IntStream.range(0, children.getLength()).mapToObj(children::item))
					.filter(child -> child instanceof Element && child.getNodeName().equals(name))
					.map(Element.class::cast);
		}
		return found;
	}
}
