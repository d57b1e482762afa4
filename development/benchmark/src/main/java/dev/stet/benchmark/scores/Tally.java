package dev.stet.benchmark.scores;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How many cases were tried, and a description of each that failed. */
record Tally(int tried, List<String> misses) {
	static final Tally NONE = new Tally(0, List.of());

	static Tally comparing(String wanted, String got) {
		return new Tally(1, wanted.equals(got) ? List.of() : List.of(Texts.firstDifference(wanted, got)));
	}

	Tally plus(Tally other) {
		return new Tally(tried + other.tried, Stream.concat(misses.stream(), other.misses.stream()).toList());
	}

	Tally in(String file) {
		return new Tally(tried, misses.stream().map(miss -> "--- " + file + "\n" + miss.stripTrailing()).toList());
	}

	String figure() {
		int right = tried - misses.size();
		return tried == 0 ? "no cases"
				: String.format(Locale.ROOT, "%.1f%% (%d of %d)", 100.0 * right / tried, right, tried);
	}
}
