package dev.stet.files.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import dev.stet.core.config.Choices;
import dev.stet.files.Configuration;
import dev.stet.files.SourceFile;

/** The record saves work, and whatever happens to it, no result changes. */
class CleanRecordTest {
	private final Configuration configuration = new Configuration(Choices.NONE, null, Assertions::fail);
	private final AtomicInteger runs = new AtomicInteger();

	@TempDir
	Path folder;

	private CleanRecord record(String tools) {
		return new CleanRecord(Optional.of(folder.resolve("clean")), tools);
	}

	private SourceFile source(String text) {
		return SourceFile.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
				folder.resolve("A.java"), configuration);
	}

	/** Whether the formatter had to run. */
	private boolean formats(CleanRecord record, String text, String result, boolean whole) {
		int before = runs.get();
		byte[] bytes = record.format(source(text), whole, () -> {
			runs.incrementAndGet();
			return result.getBytes(StandardCharsets.UTF_8);
		});
		record.save();
		assertEquals(result, new String(bytes, StandardCharsets.UTF_8));
		return runs.get() > before;
	}

	private List<Path> parts() throws IOException {
		try (Stream<Path> files = Files.list(folder.resolve("clean"))) {
			return files.toList();
		}
	}

	@Test
	void onlyAFileThatWasFoundCleanAsAWholeIsPassedOver() {
		for (int run = 0; run < 2; run++) {
			assertTrue(formats(record("1"), "sloppy", "tidy", true));
			assertTrue(formats(record("1"), "partly", "partly", false));
			assertEquals(run == 0, formats(record("1"), "tidy", "tidy", true));
		}
		assertTrue(formats(record("2"), "tidy", "tidy", true));
	}

	@Test
	void aDamagedRecordIsWrittenAgain() throws IOException {
		formats(record("1"), "tidy", "tidy", true);
		Files.write(parts().get(0), new byte[] { -1, 0, '\n', 'a' });
		assertTrue(formats(record("1"), "tidy", "tidy", true));
		assertFalse(formats(record("1"), "tidy", "tidy", true));
	}

	@Test
	void aFolderThatCannotBeWrittenDoesNoHarm() throws IOException {
		Files.writeString(folder.resolve("clean"), "a file");
		assertTrue(formats(record("1"), "tidy", "tidy", true));
		assertTrue(formats(record("1"), "tidy", "tidy", true));
	}

	@Test
	void twoRunsAtOnceKeepBothResults() {
		List<CleanRecord> both = List.of(record("1"), record("1"));
		for (int file = 0; file < 600; file++) {
			SourceFile source = source("file " + file);
			both.get(file % 2).format(source, true, source::bytes);
		}
		both.forEach(CleanRecord::save);
		CleanRecord next = record("1");
		assertTrue(IntStream.range(0, 600)
				.allMatch(file -> next.format(source("file " + file), true, () -> null) != null));
	}

	@Test
	void aFullPartDropsItsOldestDigest() throws IOException {
		formats(record("1"), "tidy", "tidy", true);
		Path part = parts().get(0);
		List<String> full = IntStream.range(0, CleanRecord.MOST_IN_A_PART).mapToObj("%064d"::formatted).toList();
		Files.write(part, full);
		assertTrue(formats(record("1"), "tidy", "tidy", true));
		assertEquals(full.subList(0, full.size() - 1), Files.readAllLines(part).subList(1, full.size()));
		assertEquals(full.size(), Files.readAllLines(part).size());
	}
}
