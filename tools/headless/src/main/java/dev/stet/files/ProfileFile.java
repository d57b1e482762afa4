package dev.stet.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.JavaCore;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

import dev.stet.core.settings.SettingsFormat;
import dev.stet.core.source.Profile;

/**
 * A formatter profile from an exported XML, a {@code .prefs} or an {@code .epf} file.
 *
 * @param stetValues Stet's own settings, which only exported preferences hold
 */
public record ProfileFile(Path file, Map<String, String> jdtOptions, Map<String, String> stetValues) {
	static final String FORMATTER_KEYS = JavaCore.PLUGIN_ID + ".formatter.";

	/** @param name picks one of several profiles in an XML file */
	public static ProfileFile read(Path file, @Nullable String name) {
		ProfileFile profile;
		if (SourceTree.name(file).toLowerCase(Locale.ROOT).endsWith(".xml")) {
			profile = new ProfileFile(file, choose(file, readXml(file), name), Map.of());
		} else if (name != null) {
			throw new FileError(file, "only an exported XML file has named profiles");
		} else {
			profile = readPreferences(file);
		}
		check(file, profile.jdtOptions());
		return profile;
	}

	private static ProfileFile readPreferences(Path file) {
		Map<String, String> values = PreferenceFile.read(file);
		Map<String, String> options = PreferenceFile.select(values, JavaCore.PLUGIN_ID + ".", false);
		options.putAll(PreferenceFile.select(values, "/instance/" + JavaCore.PLUGIN_ID + "/", true));
		Map<String, String> stet = PreferenceFile.select(values, "/instance/" + SettingsFormat.QUALIFIER + "/", true);
		if (options.isEmpty() && stet.isEmpty() && values.keySet().stream().anyMatch(key -> !key.endsWith("version"))) {
			throw new FileError(file, "holds no settings of the Java formatter");
		}
		return new ProfileFile(file, options, stet);
	}

	/** The stock formatter would silently use its default in place of a bad value. */
	static void check(Path file, Map<String, String> options) {
		Map<String, String> builtIn = Profile.builtInOptions();
		options.forEach((key, value) -> {
			boolean numeric = key.startsWith(FORMATTER_KEYS) && builtIn.getOrDefault(key, "").matches("-?\\d+");
			if (numeric && !value.matches("-?\\d{1,10}")) {
				throw new FileError(file, key + ": '" + value + "' is not a number");
			}
			if (key.equals(FORMATTER_KEYS + "tabulation.char") && !value.matches("tab|space|mixed")) {
				throw new FileError(file, key + ": '" + value + "' is not one of tab, space, mixed");
			}
		});
	}

	private static Map<String, String> choose(Path file, Map<String, Map<String, String>> profiles,
			@Nullable String name) {
		String names = "'" + String.join("', '", profiles.keySet()) + "'";
		if (profiles.isEmpty()) {
			throw new FileError(file, "holds no formatter profile");
		} else if (name == null && profiles.size() > 1) {
			throw new FileError(file, "holds several profiles; choose one of " + names + " with --profile-name");
		} else if (name != null && !profiles.containsKey(name)) {
			throw new FileError(file, "has no profile '" + name + "', only " + names);
		}
		return name == null ? profiles.values().iterator().next() : profiles.getOrDefault(name, Map.of());
	}

	private static Map<String, Map<String, String>> readXml(Path file) {
		Map<String, Map<String, String>> profiles = new LinkedHashMap<>();
		try (InputStream in = Files.newInputStream(file)) {
			SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
			factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
			factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
			factory.newSAXParser().parse(in, new DefaultHandler() {
				private Map<String, String> options = new LinkedHashMap<>();

				@Override
				@NonNullByDefault({})
				public void startElement(String uri, String localName, String element, Attributes attributes) {
					String id = String.valueOf(attributes.getValue("id"));
					String kind = attributes.getValue("kind");
					if (element.equals("profile")) {
						options = new LinkedHashMap<>();
						if (kind == null || kind.equals("CodeFormatterProfile")) {
							profiles.put(String.valueOf(attributes.getValue("name")), options);
						}
					} else if (element.equals("setting") && id.startsWith(FORMATTER_KEYS)) {
						options.put(id, String.valueOf(attributes.getValue("value")));
					}
				}
			});
		} catch (IOException e) {
			throw FileError.of(file, "read", e);
		} catch (SAXException | ParserConfigurationException e) {
			throw new FileError(file, e instanceof SAXParseException at ? at.getLineNumber() : 0,
					String.valueOf(e.getMessage()), e);
		}
		return profiles;
	}
}
