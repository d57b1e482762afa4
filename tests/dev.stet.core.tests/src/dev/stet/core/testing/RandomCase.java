package dev.stet.core.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

import dev.stet.core.settings.RuleId;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;

/** A generated source with typing slips, and a profile, settings and line end to format it with. All from one seed. */
public record RandomCase(Random random, String text, Setup setup) {
	/** Tokens by a pattern of their own, so that the tests do not trust the engine's scanner. */
	public static final Pattern TOKEN = Pattern
			.compile("//[^\\r\\n]*|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"[^\"]*\"|\\w+|->|&&|\\+\\+|\\S", Pattern.DOTALL);

	private static final List<String> SLIPS = List.of(" ", "   ", "\t", "\n", "\n   ");
	private static final Map<String, List<String>> CHOICES = Map.ofEntries(
			Map.entry("tabulation.char", List.of("space", "mixed")),
			Map.entry("tabulation.size", List.of("2", "8")),
			Map.entry("lineSplit", List.of("60", "80", "100")),
			Map.entry("continuation_indentation", List.of("1")),
			Map.entry("join_wrapped_lines", List.of("false")),
			Map.entry("use_on_off_tags", List.of("false")),
			Map.entry("use_tabs_only_for_leading_indentations", List.of("true")),
			Map.entry("never_indent_block_comments_on_first_column", List.of("true")),
			Map.entry("indent_empty_lines", List.of("true")),
			Map.entry("align_type_members_on_columns", List.of("true")),
			Map.entry("brace_position_for_block", List.of("next_line")),
			Map.entry("brace_position_for_lambda_body", List.of("next_line", "next_line_shifted")),
			Map.entry("brace_position_for_anonymous_type_declaration", List.of("next_line")),
			Map.entry("brace_position_for_method_declaration", List.of("next_line", "next_line_on_wrap")),
			Map.entry("keep_lambda_body_block_on_one_line", List.of("one_line_if_single_item")),
			Map.entry("keep_method_body_on_one_line", List.of("one_line_if_single_item")),
			Map.entry("comment.format_javadoc_comments", List.of("false")),
			Map.entry("text_block_indentation", List.of("3")));

	/** Checks a property for the number of cases that the build asks for. A failure names its seed. */
	public static void forAll(Consumer<RandomCase> property) {
		long first = Long.getLong("stet.seed", 1);
		for (long seed = first; seed < first + Integer.getInteger("stet.cases", 300); seed++) {
			RandomCase sample = of(seed);
			try {
				property.accept(sample);
			} catch (AssertionError | RuntimeException e) {
				throw new AssertionError("seed " + seed + " with " + sample.setup() + "\n" + sample.text(), e);
			}
		}
	}

	public static RandomCase of(long seed) {
		// Neighbouring seeds begin with nearly the same numbers.
		Random random = new Random(new Random(seed).nextLong());
		String text = new JavaGenerator(random).unit();
		text = text.replace("\t", pick(random, List.of("\t", "\t", "    ", "  ")));
		text = withSlips(random, text).replace("\n", pick(random, Setup.lineEndsFor(text)));
		Map<String, String> changes = new HashMap<>();
		CHOICES.keySet().stream().sorted().filter(key -> random.nextInt(5) == 0)
				.forEach(key -> changes.put(Setup.JDT + key, pick(random, CHOICES.get(key))));
		for (RuleId rule : RuleId.values()) {
			if (!rule.isMarked() && random.nextInt(8) == 0) {
				changes.put(rule.key(), "false");
			}
		}
		changes.put("columns.mode", pick(random, List.of("keep", "keep", "repair")));
		changes.put("move-with-indentation", String.valueOf(random.nextInt(8) > 0));
		changes.put("rows.spacing", pick(random, List.of("keep", "keep", "format")));
		return new RandomCase(random, text, new Setup(changes));
	}

	private static String withSlips(Random random, String text) {
		int odds = pick(random, List.of(15, 60, 1000));
		return TOKEN.matcher(text).replaceAll(token -> {
			boolean slips = random.nextInt(odds) == 0 && !token.group().startsWith("//$");
			return Matcher.quoteReplacement((slips ? pick(random, SLIPS) : "") + token.group());
		});
	}

	private static <T> T pick(Random random, List<T> choices) {
		return choices.get(random.nextInt(choices.size()));
	}

	public Request whole() {
		return Request.ofFile("Sample.java", text);
	}

	/** One to three stretches, cut anywhere but inside a line end. */
	public Request partial() {
		int[] cuts = random.ints(2 + 2 * random.nextInt(3), 1, text.length())
				.map(cut -> text.startsWith("\r\n", cut - 1) ? cut - 1 : cut).sorted().toArray();
		List<IRegion> regions = new ArrayList<>();
		for (int i = 0; i < cuts.length; i += 2) {
			regions.add(new Region(cuts[i], cuts[i + 1] - cuts[i]));
		}
		return whole().with(new Selection(text, regions.toArray(IRegion[]::new)));
	}

	/** About one line in three, as "format edited lines" selects them. */
	public Request someLines() {
		List<IRegion> regions = new ArrayList<>();
		for (int start = 0; start < text.length(); start = Lines.startOfNextLine(text, start)) {
			if (start == 0 || random.nextInt(3) == 0) {
				regions.add(new Region(start, Lines.endOfLine(text, start) - start));
			}
		}
		return whole().with(new Selection(text, regions.toArray(IRegion[]::new)));
	}

	public RandomCase formatted() {
		return new RandomCase(random, setup.format(whole()), setup);
	}
}
