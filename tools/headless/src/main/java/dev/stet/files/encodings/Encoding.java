package dev.stet.files.encodings;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.disk.ByteOrderMark;
import dev.stet.core.disk.FileError;

/**
 * How a file's bytes stand for its text.
 *
 * @param marked whether it begins with a byte-order mark
 */
public record Encoding(Charset charset, boolean marked) {
	private static final String MARK = "\uFEFF";
	private static final String ADVICE = "; name the file's encoding with --encoding, or in the project or the build";
	/** Western text seldom has more accents in a row; text in a multi-byte encoding always has. */
	private static final int LONGEST_ACCENT_RUN = 3;

	/** A byte-order mark outranks what is declared. */
	public static Encoding of(byte[] bytes, @Nullable Charset declared) {
		Optional<Charset> marked = ByteOrderMark.of(bytes);
		if (marked.isPresent()) {
			return new Encoding(marked.get(), true);
		} else if (declared != null) {
			return new Encoding(declared, false);
		}
		// Latin-1 carries the bytes of any single-byte code page through unchanged, one column each.
		boolean singleByte = !Arrays.equals(new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8),
				bytes) && hasOnlyShortAccentRuns(bytes);
		return new Encoding(singleByte ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8, false);
	}

	private static boolean hasOnlyShortAccentRuns(byte[] bytes) {
		int run = 0;
		for (byte b : bytes) {
			if (run > 0 && "@[]^`{|~".indexOf(b) >= 0 || run > LONGEST_ACCENT_RUN) {
				// These could be the second half of a character.
				return false;
			}
			run = b < 0 ? run + 1 : 0;
		}
		return true;
	}

	/** @throws FileError unless the text encodes to the very same bytes again */
	public String decode(Path file, byte[] bytes) {
		int start = marked ? MARK.getBytes(charset).length : 0;
		CharBuffer text = CharBuffer.allocate(bytes.length + 1);
		CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes, start, bytes.length - start), text,
				true);
		String decoded = text.flip().toString();
		if (result.isError()) {
			throw new FileError(file, (int) (decoded + " ").lines().count(), "not valid " + charset.name() + ADVICE,
					null);
		}
		if (decoded.substring(0, Math.min(2, decoded.length())).contains("\0")
				|| !Arrays.equals(encode(decoded), bytes)) {
			throw new FileError(file, 1, "cannot be read as " + charset.name() + ADVICE, null);
		}
		return decoded;
	}

	public byte[] encode(String text) {
		return (marked ? MARK + text : text).getBytes(charset);
	}
}
