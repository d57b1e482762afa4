package dev.stet.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

import dev.stet.core.engine.Edit;
import dev.stet.core.engine.Engine;
import dev.stet.core.engine.Limits;
import dev.stet.core.engine.Request;
import dev.stet.core.engine.Selection;
import dev.stet.core.source.Lines;
import dev.stet.core.source.Refusal;
import dev.stet.core.source.Source;

/** One Java file as it was read. Every failure is a {@link FileError}. */
public final class SourceFile {
	/** No encoding needs more than four bytes a character. */
	private static final int MOST_BYTES = 4 * Limits.MOST_CHARACTERS;

	private final Path path;
	private final byte[] bytes;
	private final Encoding encoding;
	private final String text;
	private final Engine engine;

	private SourceFile(Path path, byte[] bytes, Configuration configuration) {
		this.path = path;
		this.bytes = bytes;
		engine = configuration.engine(path);
		encoding = Encoding.of(bytes, configuration.encoding(path));
		text = encoding.decode(path, bytes);
	}

	public static SourceFile read(Path path, Configuration configuration) {
		if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
			throw new FileError(path, "cannot read: not a regular file");
		}
		try (InputStream in = Files.newInputStream(path)) {
			return read(in, path, configuration);
		} catch (IOException e) {
			throw FileError.of(path, "read", e);
		}
	}

	/** @param path names the text in messages and finds its settings */
	public static SourceFile read(InputStream in, Path path, Configuration configuration) {
		try {
			byte[] bytes = in.readNBytes(MOST_BYTES + 1);
			if (bytes.length > MOST_BYTES) {
				throw new FileError(path,
						"The text is longer than the limit of " + Limits.MOST_CHARACTERS + " characters");
			}
			return new SourceFile(path, bytes, configuration);
		} catch (IOException e) {
			throw FileError.of(path, "read", e);
		}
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
		String formatted = run(plain, request -> Edit.apply(plain,
				engine.format(lines.isEmpty() ? request : request.with(select(plain, lines)))));
		return encoding.encode(mixed ? MixedLineEnds.restore(text, formatted) : formatted);
	}

	/** One line for each kept region: {@code file:first-last rule reason}. */
	public List<String> explain() {
		return run(MixedLineEnds.unify(text), request -> {
			Source source = new Source(request.text(), 1);
			return engine.explain(request).stream()
					.map(region -> "%s:%s-%s %s %s".formatted(Names.forMessage(path), source.lineAt(region.start()) + 1,
							source.lineAt(region.end() - 1) + 1, region.rule().id(), region.reason()))
					.toList();
		});
	}

	public void replaceWith(byte[] formatted) {
		try {
			AtomicFile.replace(path, bytes, formatted);
		} catch (IOException e) {
			throw FileError.of(path, "write", e);
		}
	}

	private <T> T run(String source, Function<Request, T> job) {
		Request request = Request.ofFile(SourceTree.name(path), source);
		try {
			engine.checkSyntax(request);
			return job.apply(request);
		} catch (Refusal refusal) {
			throw new FileError(path, refusal.line(), String.valueOf(refusal.getMessage()), refusal);
		}
	}

	private Selection select(String source, List<LineRange> lines) {
		List<IRegion> regions = new ArrayList<>();
		int line = 0;
		for (int start = 0; start < source.length(); line++) {
			int end = Lines.endOfLine(source, start);
			int number = line + 1;
			if (lines.stream().anyMatch(range -> range.first() <= number && number <= range.last())) {
				IRegion above = regions.isEmpty() ? null : regions.get(regions.size() - 1);
				boolean joins = above != null
						&& source.substring(above.getOffset() + above.getLength(), start).isBlank();
				int from = joins ? regions.remove(regions.size() - 1).getOffset() : start;
				regions.add(new Region(from, end - from));
			}
			start = end + (source.startsWith("\r\n", end) ? 2 : 1);
		}
		if (regions.isEmpty()) {
			throw new FileError(path, "has only " + line + " lines, fewer than --lines asks for");
		}
		return new Selection(source, regions.toArray(IRegion[]::new));
	}
}
