package dev.stet.cli.init.inference;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.PatternSyntaxException;

import org.ec4j.core.EditorConfigLoader;
import org.ec4j.core.PropertyTypeRegistry;
import org.ec4j.core.Resource;
import org.ec4j.core.Resource.Resources;
import org.ec4j.core.ResourcePropertiesService;
import org.ec4j.core.model.Version;
import org.ec4j.core.parser.ErrorHandler;
import org.ec4j.core.parser.ParseException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What the {@code .editorconfig} files at and above a Java file say about it. */
record EditorConfig(Map<String, String> values) {
	/** A line that is wrong counts for nothing, as in an editor. */
	private static final EditorConfigLoader LOADER = EditorConfigLoader.of(Version.CURRENT,
			PropertyTypeRegistry.default_(), ErrorHandler.IGNORING);

	static EditorConfig of(Path source, Consumer<String> warnings) {
		Map<String, String> values = new HashMap<>();
		try {
			ResourcePropertiesService.builder().loader(LOADER).cache(EditorConfig::load).build()
					.queryProperties(Resources.ofPath(source.toAbsolutePath().normalize(), StandardCharsets.ISO_8859_1))
					.getProperties().forEach((key, property) -> values.put(key,
							String.valueOf(property.getSourceValue()).toLowerCase(Locale.ROOT)));
		} catch (IOException | ParseException | PatternSyntaxException e) {
			warnings.accept("an .editorconfig is not used: " + e.getMessage());
		}
		return new EditorConfig(values);
	}

	/** A remark in another encoding is no reason to fail. */
	@NonNullByDefault({})
	private static org.ec4j.core.model.EditorConfig load(Resource file, EditorConfigLoader loader) throws IOException {
		StringWriter bytes = new StringWriter();
		try (Reader reader = file.openReader()) {
			reader.transferTo(bytes);
		}
		return loader.load(Resources.ofString(file.getPath().toString(),
				new String(bytes.toString().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)));
	}

	Optional<Boolean> usesTabs() {
		return Optional.ofNullable(values.get("indent_style")).filter(Set.of("tab", "space")::contains)
				.map("tab"::equals);
	}

	Optional<Integer> indentSize() {
		return number("indent_size");
	}

	Optional<Integer> tabWidth() {
		return number("tab_width").or(this::indentSize);
	}

	Optional<Integer> margin() {
		return number("max_line_length");
	}

	private Optional<Integer> number(String key) {
		return Optional.ofNullable(values.get(key)).filter(value -> value.matches("[1-9]\\d{0,3}"))
				.map(Integer::valueOf);
	}
}
