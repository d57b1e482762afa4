package dev.stet.cli.init.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.formatter.DefaultCodeFormatterConstants;

import dev.stet.core.config.ProfileFile;
import dev.stet.core.facade.Stet;
import dev.stet.core.settings.Profile;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;

/**
 * Counts what the code has in the gaps that each option governs. The formatter itself shows which gaps those are: each
 * option is on in its own pattern of a few runs, so the pattern of a gap names its option.
 */
final class GapCount {
	/** What lies between two characters of code. */
	private enum Gap {
		NOTHING, SPACE, BREAK
	}

	/** The gaps that are filled if any of these options is on, and whether the code has them filled. */
	private record Observation(List<String> keys, boolean filled) {
	}

	/** An option is changed if that fits more gaps than this, so that one typo does not. */
	private static final int LINES_PER_TYPO = 5000;

	private final Sample sample;
	private final Workers workers;
	private final Map<String, String> builtIn = Profile.builtInOptions();
	private final List<Gap[]> written;

	GapCount(Sample sample, Workers workers, String level) {
		this.sample = sample;
		this.workers = workers;
		builtIn.put(JavaCore.COMPILER_SOURCE, level);
		written = sample.files().stream().map(file -> gaps(file.text())).toList();
	}

	/** One answer for each option that differs from the built-in one. */
	List<Answer> spaces() {
		return count(Gap.SPACE, List.of(keys("insert_space_before_.*"), keys("insert_space_(after|between)_.*")));
	}

	List<Answer> lineBreaks() {
		return count(Gap.BREAK,
				List.of(keys("brace_position_for_(?!array).*|insert_new_line_before_(else|catch|finally|while)_.*")));
	}

	private List<String> keys(String names) {
		String pattern = Pattern.quote(ProfileFile.FORMATTER_KEYS) + "(" + names + ")";
		return builtIn.keySet().stream().filter(key -> key.matches(pattern)).sorted().toList();
	}

	/** @param families no two options of one family govern the same gap */
	private List<Answer> count(Gap filling, List<List<String>> families) {
		List<String> all = families.stream().flatMap(List::stream).toList();
		List<List<String[]>> governors = families.stream().map(family -> governors(family, all, filling)).toList();
		Map<Observation, Integer> counts = new HashMap<>();
		List<Map<Observation, Integer>> byFile = new ArrayList<>();
		for (int file = 0; file < written.size(); file++) {
			byFile.add(new HashMap<>());
			Gap[] gaps = written.get(file);
			for (int gap = 0; gap < gaps.length; gap++) {
				List<String> keys = new ArrayList<>();
				for (List<String[]> family : governors) {
					if (!family.get(file)[gap].isEmpty()) {
						keys.add(family.get(file)[gap]);
					}
				}
				// A wrapped line says nothing about a space.
				if (!keys.isEmpty() && gaps[gap].compareTo(filling) <= 0) {
					Observation observation = new Observation(keys, gaps[gap] == filling);
					counts.merge(observation, 1, Integer::sum);
					byFile.get(file).merge(observation, 1, Integer::sum);
				}
			}
		}
		Set<String> on = bestFit(all, counts, byFile);
		Set<String> seen = counts.keySet().stream().flatMap(observation -> observation.keys().stream())
				.collect(Collectors.toSet());
		Predicate<String> changed = key -> on.contains(key) != isOnByDefault(key);
		return all.stream().filter(key -> seen.contains(key) ? changed.test(key) : mostKinAre(changed, key, seen))
				.map(key -> answer(key, !isOnByDefault(key))).toList();
	}

	/** A team that puts the braces of classes and methods on the next line does so for its first record too. */
	private boolean mostKinAre(Predicate<String> changed, String key, Set<String> seen) {
		List<String> kin = seen.stream()
				.filter(other -> stem(other).equals(stem(key)) && isOnByDefault(other) == isOnByDefault(key)).toList();
		long count = kin.stream().filter(changed).count();
		return count > 1 && 2 * count > kin.size();
	}

	private static String stem(String key) {
		return key.replaceFirst("_(in|for)_.*", "");
	}

	private boolean isOnByDefault(String key) {
		return value(key, true).equals(builtIn.get(key));
	}

	/** For each gap of each file, the option that governs it, or "". */
	private List<String[]> governors(List<String> family, List<String> all, Gap filling) {
		List<Integer> patterns = patterns(family.size());
		List<Profile> runs = IntStream.range(0, Integer.SIZE - Integer.numberOfLeadingZeros(Collections.max(patterns)))
				.mapToObj(run -> {
					Map<String, String> options = new HashMap<>(builtIn);
					all.forEach(key -> options.put(key,
							value(key, family.contains(key) && (patterns.get(family.indexOf(key)) >> run & 1) == 1)));
					return new Profile(options).with("lineSplit", Widths.UNLIMITED).with("use_on_off_tags", false);
				}).toList();
		Map<Integer, String> keys = new HashMap<>();
		IntStream.range(0, family.size()).forEach(key -> keys.put(patterns.get(key), family.get(key)));
		return workers.map(sample.files(), file -> Arrays.stream(patternsOfGaps(file, runs, filling))
				.mapToObj(pattern -> keys.getOrDefault(pattern, "")).toArray(String[]::new));
	}

	/** All have the same number of bits, so the patterns of two options together name none. */
	private static List<Integer> patterns(int needed) {
		for (int runs = 2;; runs++) {
			int bits = runs / 2;
			List<Integer> patterns = IntStream.range(1, 1 << runs).filter(one -> Integer.bitCount(one) == bits).boxed()
					.toList();
			if (patterns.size() >= needed) {
				return patterns;
			}
		}
	}

	private static int[] patternsOfGaps(Request file, List<Profile> runs, Gap filling) {
		int[] patterns = new int[gaps(file.text()).length];
		try {
			for (int run = 0; run < runs.size(); run++) {
				Gap[] gaps = gaps(Edit.apply(file.text(),
						new Stet(runs.get(run), List.of()).format(Sample.withoutComments(file))));
				if (gaps.length != patterns.length) {
					return new int[patterns.length];
				}
				for (int gap = 0; gap < gaps.length; gap++) {
					patterns[gap] |= (gaps[gap] == filling ? 1 : 0) << run;
				}
			}
			return patterns;
		} catch (Refusal stockFormatterFails) {
			return new int[patterns.length];
		}
	}

	/** The gap before each character that is no white space. */
	private static Gap[] gaps(String text) {
		List<Gap> gaps = new ArrayList<>(text.length());
		Gap gap = Gap.NOTHING;
		for (char c : text.toCharArray()) {
			if (c > ' ') {
				gaps.add(gap);
				gap = Gap.NOTHING;
			} else if (gap != Gap.BREAK) {
				gap = Lines.isBreak(c) ? Gap.BREAK : Gap.SPACE;
			}
		}
		return gaps.toArray(Gap[]::new);
	}

	/** Changes the option that helps most, until none does. A few files with many such gaps do not outvote the rest. */
	private Set<String> bestFit(List<String> all, Map<Observation, Integer> counts,
			List<Map<Observation, Integer>> byFile) {
		List<String> keys = new ArrayList<>(all);
		Set<String> on = keys.stream().filter(this::isOnByDefault)
				.collect(Collectors.toCollection(HashSet::new));
		int typos = sample.lines() / LINES_PER_TYPO;
		while (!keys.isEmpty()) {
			String best = Collections.min(keys, Comparator.comparingInt(key -> misfits(counts, toggled(on, key))));
			if (misfits(counts, on::contains) - misfits(counts, toggled(on, best)) <= typos) {
				break;
			}
			int votes = byFile.stream()
					.mapToInt(file -> Integer.signum(misfits(file, on::contains) - misfits(file, toggled(on, best))))
					.sum();
			if (votes <= 0) {
				keys.remove(best);
			} else if (!on.remove(best)) {
				on.add(best);
			}
		}
		return on;
	}

	private static Predicate<String> toggled(Set<String> on, String key) {
		return one -> on.contains(one) != one.equals(key);
	}

	private static int misfits(Map<Observation, Integer> counts, Predicate<String> on) {
		return counts.entrySet().stream()
				.filter(count -> count.getKey().keys().stream().anyMatch(on) != count.getKey().filled())
				.mapToInt(Map.Entry::getValue).sum();
	}

	private static String value(String key, boolean on) {
		if (key.contains("brace_position")) {
			return on ? DefaultCodeFormatterConstants.NEXT_LINE : DefaultCodeFormatterConstants.END_OF_LINE;
		}
		return on ? JavaCore.INSERT : JavaCore.DO_NOT_INSERT;
	}

	private static Answer answer(String key, boolean on) {
		String name = key.substring(ProfileFile.FORMATTER_KEYS.length());
		String words = name.replaceFirst("^brace_position_for_(.*)", "braces on the next line: $1")
				.replaceFirst("^insert_", on ? "a_" : "no_").replace('_', ' ').replaceAll("\\bparen\\b", "parenthesis")
				.replaceAll("\\bparens\\b", "parentheses");
		return Answer.of(words, name, value(key, on));
	}
}
