package dev.stet.core.disk;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads the mark with which a file may begin. */
public final class ByteOrderMark {
	/** The mark of UTF-32LE begins with that of UTF-16LE. */
	private static final List<String> ENCODINGS = List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

	private ByteOrderMark() {
	}

	/** The encoding that it names. */
	public static Optional<Charset> of(byte[] bytes) {
		// No mark begins with an ASCII letter, and loading an encoding takes time.
		if (bytes.length == 0 || bytes[0] > 0) {
			return Optional.empty();
		}
		return ENCODINGS.stream().map(Charset::forName).filter(charset -> {
			byte[] mark = "\uFEFF".getBytes(charset);
			return Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(mark.length, bytes.length)));
		}).findFirst();
	}
}
