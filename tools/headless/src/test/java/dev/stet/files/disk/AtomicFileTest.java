package dev.stet.files.disk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.concurrent.atomic.AtomicInteger;

import org.junit.jupiter.api.Test;

/** A replacement that is denied for a moment is tried again. */
class AtomicFileTest {

	@Test
	void aShortDenialIsWaitedOut() throws IOException {
		AtomicInteger tries = new AtomicInteger();
		AtomicFile.withPatience(() -> {
			if (tries.incrementAndGet() < 3) {
				throw new AccessDeniedException("A.java");
			}
		});
		assertEquals(3, tries.get());
	}

	@Test
	void aLastingOneIsReported() {
		assertThrows(AccessDeniedException.class, () -> AtomicFile.withPatience(() -> {
			throw new AccessDeniedException("A.java");
		}));
	}
}
