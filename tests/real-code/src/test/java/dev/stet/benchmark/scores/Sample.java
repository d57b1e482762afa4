package dev.stet.benchmark.scores;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IRegion;
import org.eclipse.text.edits.TextEdit;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.shortcuts.ShortCut;
import dev.stet.core.engine.shortcuts.ShortCuts;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;

/** A real source file, and the profile to format it with. */
record Sample(String name, String text, Team team) {
	/**
	 * As many files for each profile as the build asks for. Each jar gives its share, and half of that has tags if it
	 * can.
	 */
	static List<Sample> seeded() {
		Map<String, String> sources = Corpus.readAll(Path.of(System.getProperty("stet.corpus")));
		List<List<String>> pools = new ArrayList<>();
		sources.keySet().stream()
				.collect(Collectors.groupingBy(name -> name.split("/")[0], TreeMap::new, Collectors.toList())).values()
				.forEach(all -> {
					List<String> tagged = all.stream().filter(name -> sources.get(name).contains("@formatter:"))
							.toList();
					pools.addAll(List.of(all, tagged.isEmpty() ? all : tagged));
				});
		assertFalse(pools.isEmpty(), "no sources");
		Random random = new Random(Long.getLong("stet.seed", 1));
		List<Sample> samples = new ArrayList<>();
		for (int i = 0; i < Integer.getInteger("stet.files", 24); i++) {
			List<String> pool = pools.get(i % pools.size());
			for (Team team : Team.values()) {
				String name = pool.get(random.nextInt(pool.size()));
				String text = sources.get(name).replace("\r\n", "\n");
				samples.add(new Sample(name, random.nextBoolean() ? text : Fences.in(text).text(), team));
			}
		}
		return samples;
	}

	Random random() {
		return new Random(text.hashCode());
	}

	Request whole(String source) {
		return Request.ofFile(Path.of(name).getFileName().toString(), source);
	}

	/** Selects lines, counted from 0, as "format edited lines" does. */
	Request lines(String source, IntPredicate chosen) {
		List<IRegion> regions = new ArrayList<>();
		int line = 0;
		for (int start = 0; start < source.length(); start = Lines.startOfNextLine(source, start)) {
			if (chosen.test(line++)) {
				regions.add(new org.eclipse.jface.text.Region(start, Lines.endOfLine(source, start) - start));
			}
		}
		return whole(source).with(new Selection(source, regions.toArray(IRegion[]::new)));
	}

	Engine engine(Settings settings) {
		return new Engine(new Profile(team.options()), List.of(settings));
	}

	String stet(Request request) {
		return Edit.apply(request.text(), engine(Settings.DEFAULTS).format(request));
	}

	String stet(Request request, Set<ShortCut> taken) {
		Engine engine = engine(Settings.DEFAULTS);
		return Edit.apply(request.text(),
				new Engine(engine.finder(), engine.stock(), new ShortCuts(taken)).format(request));
	}

	String stet(String source) {
		return stet(whole(source));
	}

	/** Goes to JDT directly, past all of Stet. */
	String stock(Request request) {
		Document document = new Document(request.text());
		try {
			ToolFactory.createCodeFormatter(team.options(), ToolFactory.M_FORMAT_EXISTING).format(request.kind(),
					request.text(), request.selection().regions(), request.indentationLevel(), request.lineSeparator())
					.apply(document, TextEdit.NONE);
		} catch (BadLocationException e) {
			throw new AssertionError(e);
		}
		return document.get();
	}

	String stock(String source) {
		return stock(whole(source));
	}
}
