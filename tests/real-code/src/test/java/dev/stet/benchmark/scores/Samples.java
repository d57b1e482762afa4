package dev.stet.benchmark.scores;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Runs a check on all the seeded samples. */
final class Samples {
	private static final List<Sample> SAMPLES = Sample.seeded();
	private static final int MOST_SHOWN = 25;

	private Samples() {
	}

	static boolean same(String wanted, String got) {
		assertTrue(wanted.equals(got), () -> Texts.firstDifference(wanted, got));
		return true;
	}

	/** A check says whether it applied to the sample. It has to for many. */
	static void forAll(Predicate<Sample> check) {
		List<String> failures = Collections.synchronizedList(new ArrayList<>());
		long applied = SAMPLES.parallelStream().filter(sample -> {
			try {
				return check.test(sample);
			} catch (AssertionError | RuntimeException e) {
				failures.add(sample.team() + " " + sample.name() + "\n" + e);
				return true;
			}
		}).count();
		assertTrue(failures.isEmpty(), () -> failures.size() + " of " + applied + " failed\n"
				+ failures.stream().sorted().limit(MOST_SHOWN).collect(Collectors.joining("\n")));
		assertTrue(applied * 3 > SAMPLES.size(), "only " + applied + " samples applied");
	}
}
