package dev.stet.cli.init.inference;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.stet.core.disk.Names;
import dev.stet.files.Configuration;
import dev.stet.files.disk.SourceTree;

/** What a team's folder holds that bears on its settings. */
public final class Folder {

	/** Enough to show each common construct, and few enough to be done within a minute on two cores. */
	private static final int CHARACTERS_TRIED = 900_000;
	private static final int LONGEST_TRIED = 15_000;
	private static final int CHARACTERS_MEASURED = 800_000;
	private static final int LARGEST_PROFILE = 1 << 20;
	private static final Pattern EXPORTED = Pattern
			.compile("<profile\\s[^>]*CodeFormatterProfile|<setting\\s+id=.org\\.eclipse\\.jdt\\.core\\.formatter\\.");

	private final List<Path> files;
	private final Sample tried;
	private final Sample measured;
	private final Sample generated;
	private final Sample counted;
	private final EditorConfig editorConfig;

	public Folder(Path path, Predicate<Path> excluded, Predicate<Path> ignored, Configuration configuration,
			Consumer<String> warnings) {
		files = SourceTree.list(List.of(path), List.of(".java", ".xml"), excluded, ignored);
		List<Path> sources = new ArrayList<>(
				files.stream().filter(file -> Names.last(file).endsWith(".java")).toList());
		Collections.shuffle(sources, new Random(1));
		Iterator<Path> turn = sources.iterator();
		Sample first = Sample.of(turn, CHARACTERS_TRIED, LONGEST_TRIED, configuration);
		tried = first.only(false);
		Sample others = Sample.of(turn, CHARACTERS_MEASURED, CHARACTERS_MEASURED / 10, configuration);
		Sample both = new Sample(Stream.concat(first.files().stream(), others.files().stream()).toList());
		measured = (others.lines() >= first.lines() ? others : both).only(false);
		generated = both.only(true);
		counted = both.only(false);
		editorConfig = EditorConfig.of(sources.isEmpty() ? path.resolve("A.java") : sources.get(0), warnings);
	}

	/** The files to work a profile out from. */
	public Sample tried() {
		return tried;
	}

	/** More files, for the habits that are cheap to count. */
	Sample counted() {
		return counted;
	}

	EditorConfig editorConfig() {
		return editorConfig;
	}

	/** Other files, as far as there are any, to tell how well a profile fits. */
	public Sample measured() {
		return measured;
	}

	/** The files that a tool wrote, which are in neither of those. */
	public Sample generated() {
		return generated;
	}

	/** Copies of one profile count once. */
	public List<Path> exportedProfiles() {
		Set<String> seen = new HashSet<>();
		return files.stream()
				.filter(file -> Names.last(file).endsWith(".xml") && file.toFile().length() < LARGEST_PROFILE)
				.filter(file -> {
					String text = peek(file).replace("\0", "");
					return text.contains("<profiles") && EXPORTED.matcher(text).find() && seen.add(text);
				}).toList();
	}

	/** Empty if it cannot be read. Each byte is one character. */
	public static String peek(Path file) {
		try {
			return Files.isRegularFile(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
		} catch (IOException unreadable) {
			return "";
		}
	}
}
