package dev.stet.core.config;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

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

import dev.stet.core.disk.Disk;
import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Names;
import dev.stet.core.engine.stock.Stock;
import dev.stet.core.settings.PreferenceFile;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.SettingsFormat;
import dev.stet.core.text.Request;

/**
 * A formatter profile from an exported XML, a {@code .prefs} or an {@code .epf} file.
 *
 * @param jdtOptions all formatter options, migrated, and no others
 * @param version    that of the profile's format
 * @param stetValues Stet's own settings, which only exported preferences hold
 * @param blank      whether the file has no formatter option, so that all are the built-in ones
 */
public record ProfileFile(Path file, Map<String, String> jdtOptions, int version, Map<String, String> stetValues,
		boolean blank) {

	/** Has each construct with an option that JDT reads only when it meets one. */
	private static final String SAMPLE = """
				@A(b = 1) class A<T> extends B { /** Doc. @param c d */ A(int c) { super(c); } enum E { F(1) { } } record R(int a) { R { } }
				@interface I { } int[] g = { 1, 2 }; void h() throws X { if (i) { j(k -> { }, (l) -> 1, new M() { }); } else { } // n
				for (;;) { } while (o) { } do { } while (o); try (var p = q) { } catch (X e) { } finally { } switch (r) { case 1 -> { } } } }
				""";
	public static final String FORMATTER_KEYS = JavaCore.PLUGIN_ID + ".formatter.";
	public static final String PROJECT_FILE = JavaCore.PLUGIN_ID + ".prefs";

	public static final String UI_NODE = "org.eclipse.jdt.ui";
	public static final String VERSION_KEY = "formatter_settings_version";

	/** @param name picks one of several profiles in an XML file */
	public static ProfileFile read(Path file, @Nullable String name, Disk disk) {
		byte[] bytes = disk.read(file).orElseThrow(() -> new FileError(file,
				"cannot read: " + (Files.isDirectory(file) ? "it is a folder" : "no such file or folder")));
		if (Names.last(file).toLowerCase(Locale.ROOT).endsWith(".xml")) {
			Map<String, String> options = choose(file, readXml(file, bytes), name);
			int version = version(file, options.remove(VERSION_KEY));
			check(file, options);
			return new ProfileFile(file, Migration.ofExport(options, version), version, Map.of(), options.isEmpty());
		} else if (name != null) {
			throw new FileError(file, "only an exported XML file has named profiles");
		}
		return readPreferences(file, PreferenceFile.parse(file, bytes), disk);
	}

	/** What a project stores beside the options of an up-to-date profile. */
	public static Map<String, String> uiValues(String title) {
		return Map.of("formatter_profile", "_" + title, VERSION_KEY, String.valueOf(Migration.CURRENT));
	}

	/** The files that {@link #read} looks at. */
	static List<Path> inputs(Path file) {
		return Names.last(file).equals(PROJECT_FILE) ? List.of(file, versionFile(file)) : List.of(file);
	}

	private static Path versionFile(Path projectFile) {
		return projectFile.resolveSibling(UI_NODE + ".prefs");
	}

	/** The file's name without its ending. */
	public String title() {
		return Names.last(file).replaceFirst("\\.\\w+$", "");
	}

	private static ProfileFile readPreferences(Path file, Map<String, String> values, Disk disk) {
		Map<String, String> options = PreferenceFile.select(values, JavaCore.PLUGIN_ID + ".", false);
		options.putAll(PreferenceFile.select(values, "/instance/" + JavaCore.PLUGIN_ID + "/", true));
		Map<String, String> stet = PreferenceFile.select(values, "/instance/" + SettingsFormat.QUALIFIER + "/", true);

		if (options.isEmpty() && stet.isEmpty() && values.keySet().stream().anyMatch(key -> !key.endsWith("version"))) {
			throw new FileError(file, "contains no settings of the Java formatter");
		}
		check(file, options);
		Path sibling = versionFile(file);
		int version = Names.last(file).equals(PROJECT_FILE)
				? version(sibling,
						disk.read(sibling).map(bytes -> PreferenceFile.parse(sibling, bytes)).orElse(Map.of())
								.get(VERSION_KEY))
				: version(file, values.get("/instance/" + UI_NODE + "/" + VERSION_KEY));
		return new ProfileFile(file, Migration.ofProject(options, version), version, stet,
				PreferenceFile.select(options, FORMATTER_KEYS, false).isEmpty());
	}

	private static int version(Path file, @Nullable String text) {
		if (text != null && !text.matches("\\d{1,9}")) {
			throw new FileError(file, "the profile's version '" + text + "' is not a number");
		}
		return text == null ? Migration.CURRENT : Integer.parseInt(text);
	}

	public Optional<String> warning() {
		if (blank) {
			return Optional.of(Names.forMessage(file)
					+ ": contains no option of the Java formatter, so Eclipse's built-in profile is used");
		}
		return version <= Migration.CURRENT ? Optional.empty()
				: Optional.of(Names.forMessage(file) + ": the profile is of version " + version
						+ ", and this JDT knows only " + Migration.CURRENT + "; newer options are ignored");
	}

	/** @throws FileError naming the option, if JDT rejects its value */
	public void tryOut() {
		if (isRejected(jdtOptions)) {
			Map<String, String> builtIn = Profile.builtInOptions();
			throw new FileError(file, new TreeMap<>(jdtOptions).entrySet().stream()
					.filter(option -> !option.getValue().equals(builtIn.get(option.getKey()))).filter(option -> {
						Map<String, String> alone = new HashMap<>(builtIn);
						alone.put(option.getKey(), option.getValue());
						return isRejected(alone);
					}).map(option -> option.getKey() + ": JDT rejects the value '" + option.getValue() + "'")
					.findFirst().orElse("JDT cannot format with this profile"));
		}
	}

	private static boolean isRejected(Map<String, String> options) {
		try {
			Stock.jdt(new Profile(options).atLevel(JavaCore.VERSION_17), Request.ofFile("", SAMPLE));
			return false;
		} catch (RuntimeException e) {
			return true;
		}
	}

	/** The stock formatter would silently use its default in place of a bad value. */
	private static void check(Path file, Map<String, String> options) {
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
			throw new FileError(file, "contains no formatter profile");
		} else if (name == null && profiles.size() > 1) {
			throw new FileError(file, "contains several profiles; choose one of " + names
					+ " with --profile-name, or with " + SharedFile.PROFILE_NAME + " in " + SharedFile.NAME);
		} else if (name != null && !profiles.containsKey(name)) {
			throw new FileError(file, "has no profile '" + name + "', only " + names);
		}
		return name == null ? profiles.values().iterator().next() : profiles.getOrDefault(name, Map.of());
	}

	private static Map<String, Map<String, String>> readXml(Path file, byte[] bytes) {
		Map<String, Map<String, String>> profiles = new LinkedHashMap<>();
		try {
			SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
			factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
			// A DOCTYPE is harmless as long as nothing is fetched for it.
			factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
			factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
			factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
			factory.newSAXParser().parse(new ByteArrayInputStream(bytes), new DefaultHandler() {
				private Map<String, String> options = new LinkedHashMap<>();
				/** Eclipse goes by the root element's. */
				private @Nullable String version;

				@Override
				@NonNullByDefault({})
				public void startElement(String uri, String localName, String element, Attributes attributes) {
					String id = String.valueOf(attributes.getValue("id"));
					String kind = attributes.getValue("kind");
					String stated = version != null ? version : attributes.getValue("version");
					if (element.equals("profiles")) {
						version = stated;
					} else if (element.equals("profile")) {
						options = new LinkedHashMap<>(stated == null ? Map.of() : Map.of(VERSION_KEY, stated));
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
