package dev.stet.files.merge;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Names;
import dev.stet.core.facade.MixedLineEnds;
import dev.stet.core.text.ConflictStyle;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Merged;
import dev.stet.core.text.Sequences;
import dev.stet.core.text.Versions;
import dev.stet.files.Configuration;
import dev.stet.files.SourceFile;
import dev.stet.files.encodings.Encoding;
import dev.stet.files.git.LineMerge;
import dev.stet.files.git.Unmerged;

/**
 * What is to become of a file in a merge.
 *
 * @param conflicts how many are marked in it
 */
public record FileMerge(byte[] bytes, int conflicts) {
	/**
	 * Git's own result if that has no conflict, or if Stet cannot improve it.
	 *
	 * @param configuration is only asked for if git has a conflict
	 * @param warnings      is told why Stet has failed
	 * @throws FileError if git fails too
	 */
	public static FileMerge ofDriver(Path path, Versions<byte[]> contents, Supplier<Configuration> configuration,
			Consumer<String> warnings) {
		ConflictStyle style = LineMerge.styleOf(path);
		LineMerge byGit = LineMerge.of(contents, style);
		MarkedText marked = MarkedText.of(new String(byGit.bytes(), StandardCharsets.ISO_8859_1), style);
		FileMerge own = new FileMerge(byGit.bytes(), byGit.isClean() ? 0 : Math.max(1, marked.conflicts()));
		// Git passes an empty base for a file that both sides have added.
		if (byGit.isClean() || contents.base().length == 0) {
			return own;
		}
		try {
			Configuration settings = configuration.get();
			return settings.excludes(path) ? own
					: betterThan(marked, read(path, contents, settings), style).orElse(own);
		} catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
			warnings.accept((e instanceof FileError ? e.getMessage() : Names.forMessage(path) + ": " + e)
					+ "; so this is git's own merge");
			return own;
		}
	}

	/**
	 * For a file at which a merge has stopped. Empty if someone has edited it since.
	 *
	 * @throws FileError if it cannot be merged
	 */
	public static Optional<FileMerge> ofStopped(SourceFile file, Unmerged unmerged, Configuration configuration) {
		ConflictStyle usual = LineMerge.styleOf(file.path());
		MarkedText marked = MarkedText.of(file.plainText(), usual);
		ConflictStyle style = new ConflictStyle(usual.name(), usual.size(), marked.labels());
		Versions<SourceFile> versions = read(file.path(), unmerged.versions(), configuration);
		FileMerge unchanged = new FileMerge(file.bytes(), marked.conflicts());
		if (marked.conflicts() > 0 && (unmerged.wasWrittenByGit(file.bytes()) || isByGit(marked, versions, style))) {
			return Optional.of(betterThan(marked, versions, style).orElse(unchanged));
		}
		// An earlier run may have written it.
		return Optional.of(unchanged).filter(unused -> MarkedText.of(merge(versions, style).text(), style)
				.hasSameSidesAs(marked));
	}

	/** Whether a file has conflict markers. */
	public static boolean isMarked(SourceFile file) {
		return MarkedText.of(file.plainText(), LineMerge.styleOf(file.path())).conflicts() > 0;
	}

	/** Git sees line ends that differ, unless it converts them. */
	private static boolean isByGit(MarkedText marked, Versions<SourceFile> versions, ConflictStyle style) {
		return Stream.of(versions.map(SourceFile::plainText), versions.map(SourceFile::text)).distinct()
				.map(texts -> LineMerge.of(texts.map(text -> text.getBytes(StandardCharsets.UTF_8)), style).bytes())
				.map(bytes -> MarkedText.of(new String(bytes, StandardCharsets.UTF_8), style))
				.anyMatch(marked::hasSameSidesAs);
	}

	private static Versions<SourceFile> read(Path path, Versions<byte[]> contents, Configuration configuration) {
		return contents.map(bytes -> SourceFile.read(new ByteArrayInputStream(bytes), path, configuration));
	}

	private static Merged merge(Versions<SourceFile> versions, ConflictStyle style) {
		return versions.ours().merge(versions.map(SourceFile::plainText), style);
	}

	private static Optional<FileMerge> betterThan(MarkedText byGit, Versions<SourceFile> versions,
			ConflictStyle style) {
		Merged merged = merge(versions, style);
		if (merged.conflicts() > 0 && MarkedText.of(merged.text(), style).lines() >= byGit.lines()) {
			return Optional.empty();
		}
		String model = versions.changedIn(file -> file.text().contains("\r")).text();
		return Optional.of(
				new FileMerge(encodingOf(versions).encode(withLineEndsOf(model, merged.text())), merged.conflicts()));
	}

	/** A version that is all ASCII does not show its encoding. */
	private static Encoding encodingOf(Versions<SourceFile> versions) {
		List<Charset> charsets = versions.all().stream()
				.filter(file -> file.encoding().marked() || file.text().chars().anyMatch(c -> c > Byte.MAX_VALUE))
				.map(file -> file.encoding().charset()).distinct().toList();
		if (charsets.size() > 1) {
			throw new FileError(versions.ours().path(), "its versions have different encodings: " + charsets);
		}
		Encoding chosen = versions.changedIn(SourceFile::encoding).encoding();
		return new Encoding(charsets.isEmpty() ? chosen.charset() : charsets.get(0),
				versions.changedIn(file -> file.encoding().marked()).encoding().marked());
	}

	/** A line that the model lacks ends like the line that it has in that place. */
	private static String withLineEndsOf(String model, String text) {
		if (!MixedLineEnds.areIn(model)) {
			return text.replace("\n", Lines.separator(model, "\n"));
		}
		List<String> lines = List.of(text.split("\n", -1));
		List<String> ends = Pattern.compile("\r\n?|\n").matcher(model).results().map(MatchResult::group).toList();
		Map<Integer, Integer> partners = new HashMap<>();
		Sequences.match(lines, model.lines().toList(), partners::put);
		StringBuilder result = new StringBuilder();
		for (int line = 0, old = -1; line < lines.size() - 1; line++) {
			old = partners.getOrDefault(line, old + 1);
			result.append(lines.get(line)).append(ends.get(Math.min(old, ends.size() - 1)));
		}
		return result.append(lines.get(lines.size() - 1)).toString();
	}
}
