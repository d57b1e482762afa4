package dev.stet.cli.windows;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Hands on the characters of UTF-8 bytes at once, in small pieces. One that is cut in two waits for its rest. */
final class DecodingStream extends OutputStream {
	/** An old console refuses much more at a time. */
	private static final int MOST_BYTES = 8192;

	private final Consumer<char[]> target;
	private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder()
			.onMalformedInput(CodingErrorAction.REPLACE);
	private final ByteBuffer waiting = ByteBuffer.allocate(MOST_BYTES);

	DecodingStream(Consumer<char[]> target) {
		this.target = target;
	}

	@Override
	public void write(int oneByte) {
		write(new byte[] { (byte) oneByte }, 0, 1);
	}

	@Override
	@NonNullByDefault({})
	public void write(byte[] bytes, int offset, int length) {
		for (int done = 0; done < length;) {
			int count = Math.min(length - done, waiting.remaining());
			waiting.put(bytes, offset + done, count).flip();
			done += count;
			CharBuffer text = CharBuffer.allocate(waiting.remaining());
			decoder.decode(waiting, text, false);
			waiting.compact();
			target.accept(Arrays.copyOf(text.array(), text.position()));
		}
	}
}
