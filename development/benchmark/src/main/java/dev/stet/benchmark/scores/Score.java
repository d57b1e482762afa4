package dev.stet.benchmark.scores;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The measures. {@code docs/scores.md} defines each. */
enum Score {
	KEPT {
		@Override
		Tally of(String text) {
			if (!text.contains("@formatter:off")) {
				return Tally.NONE;
			}
			Fences fences = Fences.in(text);
			String byStock = Tool.STOCK.format(fences.text());
			String byStet = Tool.STET.format(fences.text());
			List<String> atRisk = fences.regions().stream()
					.filter(region -> Fences.survives(region, fences.text()) && !Fences.survives(region, byStock))
					.limit(Integer.getInteger("perFile", Integer.MAX_VALUE)).toList();
			return new Tally(atRisk.size(), atRisk.stream().filter(region -> !Fences.survives(region, byStet))
					.map(region -> Fences.markLostLines(region, byStet)).toList());
		}
	},
	WRAPS {
		@Override
		Tally of(String text) {
			if (!text.contains("@formatter:off")) {
				return Tally.NONE;
			}
			Fences fences = Fences.in(text);
			Code code = new Code(fences.text());
			Code byStet = new Code(Tool.STET.format(fences.text()));
			List<Code.Statement> atRisk = code.wrappedOtherwiseThan(new Code(Tool.STOCK.format(fences.text()))).stream()
					.filter(statement -> {
						int row = code.breaks(statement).get(0);
						return fences.regions().stream().anyMatch(region -> region.contains(code.lines(row, row)));
					}).limit(Integer.getInteger("perFile", Integer.MAX_VALUE)).toList();
			return new Tally(atRisk.size(), atRisk.stream().filter(one -> !code.breaks(one).equals(byStet.breaks(one)))
					.map(one -> code.lines(one.first(), one.last())).toList());
		}
	},
	FORCED {
		@Override
		Tally of(String text) {
			Code code = new Code(text);
			String bare = code.withoutEmptyComments();
			if (bare.equals(text) || text.contains("@formatter:")) {
				return Tally.NONE;
			}
			Code byStock = new Code(Tool.STOCK.format(bare));
			Code byStet = new Code(Tool.STET.format(bare));
			List<Code.Statement> atRisk = code.statements().stream()
					.filter(one -> !byStock.breaks(one).containsAll(code.forcedBreaks(one)))
					.limit(Integer.getInteger("perFile", Integer.MAX_VALUE)).toList();
			return new Tally(atRisk.size(),
					atRisk.stream().filter(one -> !byStet.breaks(one).containsAll(code.forcedBreaks(one)))
							.map(one -> code.lines(one.first(), one.last())).toList());
		}
	},
	STEADY {
		@Override
		Tally of(String text) {
			if (!text.contains("@formatter:off")) {
				return Tally.NONE;
			}
			Code clean = new Code(Tool.STET.format(Fences.in(text).text()));
			List<Code.Statement> kept = new ArrayList<>(
					clean.wrappedOtherwiseThan(new Code(Tool.STOCK.format(clean.text()))));
			Collections.shuffle(kept, new Random(text.hashCode()));
			return kept.stream().limit(2).flatMap(statement -> EverydayEdit.of(clean, statement).stream()).map(edit -> {
				Code edited = new Code(edit.text());
				Code.Statement statement = edited.statements().stream().filter(one -> one.tokens().contains(edit.row()))
						.findFirst().orElseThrow();
				boolean stands = edited.breaks(statement)
						.equals(new Code(Tool.STET.format(edit.text())).breaks(statement));
				return new Tally(1, stands ? List.of()
						: List.of(edit.name() + "\n" + edited.lines(statement.first(), statement.last())));
			}).reduce(Tally.NONE, Tally::plus);
		}
	},
	WHOLE {
		@Override
		Tally of(String text) {
			String bare = Fences.in(text).text();
			return new Units(new Code(bare), new Code(Tool.STET.format(bare)), new Code(Tool.STOCK.format(bare)))
					.tally();
		}
	},
	TIDIED {
		@Override
		Tally of(String text) {
			String clean = Tool.STOCK.format(Tool.STOCK.format(text));
			Slips slips = Slips.into(clean, new Random(text.hashCode()));
			Set<Integer> mendable = new TreeSet<>(slips.lines());
			mendable.removeAll(Texts.changedLines(clean, Tool.STOCK.format(slips.text())));
			String byStet = Tool.STET.format(slips.text());
			return new Tally(mendable.size(), Texts.changedLines(clean, byStet).stream().filter(mendable::contains)
					.map(line -> clean.split("\n")[line] + "\n" + Texts.firstDifference(clean, byStet)).toList());
		}
	},
	SPACED {
		@Override
		Tally of(String text) {
			String clean = Tool.withRowSpacing(text);
			Slips slips = Slips.ofSpaces(clean, new Random(text.hashCode()));
			Set<String> left = Tool.withRowSpacing(slips.text()).lines().map(String::strip).collect(Collectors.toSet());
			String[] lines = slips.text().split("\n");
			return new Tally(slips.lines().size(),
					slips.lines().stream().map(line -> lines[line].strip()).filter(left::contains).toList());
		}
	},
	RESTYLED {
		@Override
		Tally of(String text) {
			if (text.contains("\"\"\"")) {
				return Tally.NONE;
			}
			String clean = Tool.STOCK.format(Tool.STOCK.format(Texts.withoutComments(text)));
			Map<String, String> twoSpaces = Map.of("tabulation.char", "space", "tabulation.size", "2", "lineSplit",
					"100");
			Map<String, String> fourWide = Map.of("tabulation.size", "4");
			return Stream
					.of(Tool.STOCK.format(clean, twoSpaces), Tool.STOCK.format(clean, Map.of("lineSplit", "80")),
							Texts.flushLeft(clean))
					.map(styled -> Tally.comparing(Tool.STOCK.format(styled, fourWide),
							Tool.STET.format(styled, fourWide)))
					.reduce(Tally.NONE, Tally::plus);
		}
	},
	QUIET {
		@Override
		Tally of(String text) {
			String clean = Tool.STOCK.format(text);
			return Tool.STOCK.format(clean).equals(clean) ? Tally.comparing(clean, Tool.STET.format(clean))
					: Tally.NONE;
		}
	},
	SAFE {
		@Override
		Tally of(String text) {
			String once = Tool.STET.format(text);
			if (!Texts.codeTokens(text).equals(Texts.codeTokens(once))) {
				return new Tally(1, List.of("tokens changed"));
			}
			String twice = Tool.STET.format(once);
			if (twice.equals(once)) {
				return new Tally(1, List.of());
			}
			String byStock = Tool.STOCK.format(text);
			return Tally.comparing(once, Tool.STOCK.format(byStock).equals(byStock) ? twice : once);
		}
	};

	abstract Tally of(String text);

	/** Those that restyle code take a sample of the files that have no tags. */
	boolean takesSample() {
		return this == TIDIED || this == SPACED || this == RESTYLED || this == QUIET;
	}
}
