package dev.stet.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

import dev.stet.core.config.Found;
import dev.stet.core.disk.FileError;
import dev.stet.core.disk.Names;
import dev.stet.core.facade.MixedLineEnds;
import dev.stet.core.facade.Stet;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.text.ConflictStyle;
import dev.stet.core.text.Edit;
import dev.stet.core.text.LineExplanation;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Merged;
import dev.stet.core.text.Outcome;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.text.Restoration;
import dev.stet.core.text.Selection;
import dev.stet.core.text.Untagging;
import dev.stet.core.text.Versions;
import dev.stet.files.disk.AtomicFile;
import dev.stet.files.encodings.Encoding;

/** One Java file as it was read. Every failure is a {@link FileError}. */
public final class SourceFile {
	/** No encoding needs more than four bytes a character. */
	private static final int MOST_BYTES = 4 * Stet.MOST_CHARACTERS;

	private final Path path;
	private final byte[] bytes;
	private final Encoding encoding;
	private final String text;
	private final Stet stet;
	private final Configuration configuration;
	private final boolean fromStream;
	private boolean skippedMembers;

	private SourceFile(Path path, byte[] bytes, Configuration configuration, boolean fromStream) {
		this.fromStream = fromStream;
		this.path = path;
		this.bytes = bytes;
		stet = configuration.prepared(path).stet();
		this.configuration = configuration;
		Optional<Found<Charset>> declared = configuration.encoding(path);
		encoding = Encoding.of(bytes, declared.isPresent() ? declared.get().value() : null);
		text = encoding.decode(path, bytes);
	}

	public static SourceFile read(Path path, Configuration configuration) {
		if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
			throw new FileError(path, "cannot read: not a regular file");
		}
		try (InputStream in = Files.newInputStream(path)) {
			return read(in, path, configuration, false);
		} catch (IOException e) {
			throw FileError.of(path, "read", e);
		}
	}

	/** @param path names the text in messages and finds its settings */
	public static SourceFile read(InputStream in, Path path, Configuration configuration) {
		return read(in, path, configuration, true);
	}

	private static SourceFile read(InputStream in, Path path, Configuration configuration, boolean fromStream) {
		try {
			byte[] bytes = in.readNBytes(MOST_BYTES + 1);
			if (bytes.length > MOST_BYTES) {
				throw new FileError(path,
						"The text is longer than the limit of " + Stet.MOST_CHARACTERS + " characters");
			}
			return new SourceFile(path, bytes, configuration, fromStream);
		} catch (IOException e) {
			throw FileError.of(path, "read", e);
		} catch (InvalidSetting e) {
			throw new FileError(e);
		}
	}

	/** The same file, with other content. */
	public SourceFile with(byte[] other) {
		return new SourceFile(path, other, configuration, fromStream);
	}

	/** The same file, as it is on disk. */
	public SourceFile onDisk() {
		return read(path, configuration);
	}

	/** Whether its content may be other than that on disk. */
	public boolean isFromStream() {
		return fromStream;
	}

	public Encoding encoding() {
		return encoding;
	}

	public String text() {
		return text;
	}

	/** With plain line ends. */
	public String plainText() {
		return MixedLineEnds.unify(text);
	}

	/** What ends its first line. */
	public String lineSeparator() {
		return Lines.separator(text, "\n");
	}

	public Path path() {
		return path;
	}

	public byte[] bytes() {
		return bytes;
	}

	/** @param lines none for the whole file */
	public byte[] format(List<LineRange> lines) {
		boolean mixed = MixedLineEnds.areIn(text);
		String plain = mixed ? MixedLineEnds.unify(text) : text;
		Outcome outcome = run(plain,
				request -> stet.formatWhatItCan(lines.isEmpty() ? request : request.with(select(plain, lines)), false));
		outcome.skipped()
				.forEach(fault -> configuration.warn(
						new FileError(path, fault.line(), "this member is not formatted: " + fault.getMessage(), null)
								.getMessage()));
		skippedMembers = !outcome.skipped().isEmpty();
		String formatted = Edit.apply(plain, outcome.edits());
		return encoding.encode(mixed ? MixedLineEnds.restore(text, formatted) : formatted);
	}

	/** Whether formatting has left some of it alone, with a warning. */
	public boolean hasSkippedMembers() {
		return skippedMembers;
	}

	/** Changes with all that the result depends on, given a text that changes with Stet and JDT. */
	public String digest(String tools) {
		try {
			MessageDigest digest = MessageDigest.getInstance("SHA-256");
			String settings = configuration.prepared(path).fingerprint();
			digest.update(String.join("\n", tools, settings, encoding.toString(), Names.last(path), "")
					.getBytes(StandardCharsets.UTF_8));
			return HexFormat.of().formatHex(digest.digest(bytes));
		} catch (NoSuchAlgorithmException e) {
			throw new IllegalStateException("Every JVM has SHA-256", e);
		}
	}

	/** Its text with plain line ends, once that is known to parse. */
	public Request parsed() {
		return run(request -> request);
	}

	public Untagging untag() {
		return run(stet::untag);
	}

	public Untagging removeEmptyComments() {
		return run(stet::removeEmptyComments);
	}

	/** @param earlier the lines of an earlier version */
	public Restoration restore(List<String> earlier) {
		return run(request -> stet.restore(String.join("\n", earlier) + "\n", request));
	}

	/** The same, also for layouts that were edited. */
	public Restoration restoreEdited(List<String> earlier) {
		return run(request -> stet.restoreEdited(String.join("\n", earlier) + "\n", request));
	}

	/** Merges versions of this file that have plain line ends. */
	public Merged merge(Versions<String> texts, ConflictStyle style) {
		return run(request -> stet.merge(Names.last(path), texts, style));
	}

	/** One line for each broken layout: {@code file:line rule cause}. */
	public List<String> describe(Restoration restoration) {
		return restoration.layouts().stream().map(layout -> "%s:%s %s %s".formatted(Names.forMessage(path),
				layout.line(), layout.rule().id(), layout.cause())).distinct().toList();
	}

	/** @param edits of the text with plain line ends */
	public byte[] bytesAfter(List<Edit> edits) {
		return encoding.encode(MixedLineEnds.apply(text, edits));
	}

	/** The lines of this or an earlier version of the file, whatever their ends. */
	public List<String> linesOf(byte[] version) {
		return new String(version, encoding.charset()).replace("\uFEFF", "").lines().toList();
	}

	/** What is in force for this file, and where each thing came from. */
	public List<String> describeSettings() {
		return configuration.describe(path, new Found<>(encoding.charset().name(), encoding.marked()
				? "its byte-order mark"
				: configuration.encoding(path).map(Found::origin).orElse("not declared, so detected from its bytes")));
	}

	/** One line for each kept region: {@code file:first-last rule reason}. */
	public List<String> explain() {
		return run(stet::explain).stream().map(kept -> "%s:%s-%s %s %s".formatted(Names.forMessage(path),
				kept.firstLine(), kept.lastLine(), kept.rule().id(), kept.reason())).toList();
	}

	/** {@code file:first-last}, whether that is kept, and then one line for each reason. */
	public List<String> explain(int line) {
		LineExplanation found = run(request -> stet.explain(request, line))
				.orElseThrow(() -> new FileError(path, "has no line " + line));
		String head = "%s:%s-%s %s".formatted(Names.forMessage(path), found.first(), found.last(), found.headline());
		return Stream.concat(Stream.of(head), found.details().stream().map(detail -> "  " + detail))
				.map(Names::printable).toList();
	}

	public void replaceWith(byte[] formatted) {
		try {
			AtomicFile.replace(path, bytes, formatted);
		} catch (IOException e) {
			throw FileError.of(path, "write", e);
		}
	}

	private <T> T run(Function<Request, T> job) {
		return run(plainText(), job);
	}

	private <T> T run(String source, Function<Request, T> job) {
		configuration.tryProfileOf(path);
		Request request = Request.ofFile(Names.last(path), source);
		try {
			stet.checkSyntax(request);
			return job.apply(request);
		} catch (Refusal refusal) {
			throw new FileError(path, refusal.line(), String.valueOf(refusal.getMessage()), refusal);
		}
	}

	private Selection select(String source, List<LineRange> lines) {
		List<IRegion> regions = new ArrayList<>();
		BitSet chosen = new BitSet();
		lines.forEach(range -> chosen.set(Math.min(range.first(), source.length() + 1),
				Math.min(range.last(), source.length()) + 1));
		int line = 0;
		for (int start = 0; start < source.length(); line++) {
			int end = Lines.endOfLine(source, start);
			if (chosen.get(line + 1)) {
				int from = chosen.get(line) ? regions.remove(regions.size() - 1).getOffset() : start;
				regions.add(new Region(from, end - from));
			}
			start = Lines.startOfNextLine(source, end);
		}
		if (regions.isEmpty()) {
			throw new FileError(path, "has only " + line + " lines, fewer than --lines asks for");
		}
		return new Selection(source, regions.toArray(IRegion[]::new));
	}
}
