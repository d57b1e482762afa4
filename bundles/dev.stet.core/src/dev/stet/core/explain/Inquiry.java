package dev.stet.core.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.find.Findings;
import dev.stet.core.engine.shortcuts.ShortCuts;
import dev.stet.core.rules.shared.Evidence;
import dev.stet.core.rules.shared.Judgement;
import dev.stet.core.rules.shared.Part;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.RuleId.Keeps;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Clause;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.LineExplanation;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Request;

/** Collects the judgements on one line, and compares them with what formatting really does there. */
final class Inquiry {
	private final Settings settings;
	private final Findings findings;
	private final Source source;
	private final List<Edit> edits;
	private final List<String> details = new ArrayList<>();

	/** The rules that are off run too, so that the user can be told to switch one on. */
	Inquiry(Engine engine, Request request) {
		settings = engine.finder().settings().stream().findFirst().orElse(Settings.DEFAULTS.withRules(Set.of()));
		Engine all = new Engine(engine.finder().profile(), List.of(settings.withRules(Set.of(RuleId.values()))));
		findings = new Engine(all.finder(), all.stock(), new ShortCuts(Set.of())).withFindings(request, found -> found)
				.orElseThrow();
		source = findings.source();
		edits = engine.format(request.forAllOf(request.text()));
	}

	LineExplanation at(int lineStart) {
		int line = source.lineAt(lineStart) + 1;
		Optional<Subject> found = Subject.at(findings, lineStart);
		int lineEnd = Lines.endOfLine(source.text(), lineStart);
		List<Region> regions = findings.regions().stream()
				.filter(region -> region.start() <= lineEnd && region.end() > lineStart)
				.filter(region -> region.isMarked() || found.filter(subject -> holds(region, subject)).isPresent())
				.sorted(Comparator.comparing(Region::isMarked).thenComparing(Region::isDetectedCode).reversed())
				.toList();
		Optional<Region> keeping = regions.stream()
				.filter(region -> settings.isOn(region.rule()) && survives(region, found)).findFirst();
		if (keeping.isPresent()) {
			return kept(keeping.get(), found);
		}
		return found.map(subject -> notKept(subject, regions)).orElseGet(() -> new LineExplanation(line, line,
				"blank line, not kept", List.of("against: the profile sets the blank lines"), false));
	}

	/** A statement does not keep the statements and comments in the body of its lambda. */
	private boolean holds(Region region, Subject subject) {
		if (region.keeps(Keeps.COMMENTS)) {
			return subject.isComment() || region.start() <= subject.start();
		}
		int token = source.at(subject.start());
		for (int one = source.at(region.start()); one < token; one = findings.syntax().next(one)) {
			if (findings.syntax().next(one) > token) {
				return false;
			}
		}
		return true;
	}

	/** Formatting may move a layout, or what it rests on, and then judges it again. */
	private boolean survives(Region region, Optional<Subject> subject) {
		if (!region.isDetectedCode() || subject.isEmpty()) {
			return true;
		}
		return region.parts().stream().filter(Part.Shape.class::isInstance).map(Part.Shape.class::cast)
				.filter(shape -> subject.get().meets(source.start(shape.first()), source.end(shape.last())))
				.allMatch(this::keepsItsLines);
	}

	private boolean keepsItsLines(Part.Shape shape) {
		for (int token = shape.first(); token < shape.last(); token = findings.syntax().next(token)) {
			Set<Alteration> gap = findings.syntax().opensBody(token) ? Set.of()
					: Alteration.of(source, edits, source.end(token) - 1, source.start(token + 1) + 1);
			if (gap.contains(Alteration.JOINS) || gap.contains(Alteration.SPLITS)
					|| gap.contains(Alteration.UNPADS) && token >= shape.tidyUntil()) {
				return false;
			}
		}
		return true;
	}

	private LineExplanation kept(Region region, Optional<Subject> subject) {
		String what = switch (region.rule().keeps()) {
		case MARKED_TEXT -> "marked region";
		case BLOCKS, SINGLE_LINES ->
			source.lineAt(region.start()) < source.lineAt(region.end() - 1) ? "block" : "statement";
		case STATEMENTS -> "statement";
		case COMMENTS -> "comment";
		};
		Stream<Evidence> further = findings.pages().get(0).judged().stream()
				.filter(judged -> judged.rule() == region.rule() && judged.start() == region.start())
				.flatMap(judged -> region.keeps(Keeps.STATEMENTS) ? judged.evidence().get() : Stream.empty());
		add("for",
				Stream.concat(region.verdict().evidence(), further).filter(Evidence::isInFavour).map(Evidence::words));
		add("against", region.verdict().evidence().filter(Evidence::isDoubt).map(Evidence::words));
		add("note",
				subject.filter(one -> region.isDetectedCode()).map(this::changesIn)
						.filter(changes -> !changes.isEmpty()).stream()
						.map(changes -> "the layout is kept, but formatting still " + Alteration.inWords(changes)));
		return explanation(region.start(), region.end(),
				what + ", kept by the rule " + region.rule().id() + ": " + region.reason(), false);
	}

	/** @param regions those that a rule has found, and that are lost all the same */
	private LineExplanation notKept(Subject subject, List<Region> regions) {
		Set<Alteration> changes = changesIn(subject);
		String headline = (subject.isComment() ? "comment" : "statement") + ", not kept: formatting "
				+ (changes.isEmpty() ? "does not change it" : Alteration.inWords(changes));
		if (changes.isEmpty()) {
			return explanation(subject.start(), subject.end(), headline, false);
		}
		List<Evidence> evidence = Stream
				.concat(regions.stream().flatMap(region -> region.verdict().evidence()),
						judgements(subject, changes).flatMap(judged -> judged.evidence().get()))
				.distinct().sorted().toList();
		List<Evidence> against = evidence.stream().filter(one -> !one.isInFavour()).toList();
		List<String> off = regions.stream().map(Region::rule).filter(rule -> !settings.isOn(rule)).map(RuleId::id)
				.distinct().toList();
		add("for", evidence.stream().filter(Evidence::isInFavour).map(Evidence::words));
		if (!off.isEmpty()) {
			add("against", off.stream().map(rule -> "the rule " + rule + " is off"));
			add("to keep it", off.stream().map(rule -> "switch the rule " + rule + " on"));
		} else if (!regions.isEmpty()) {
			add("against", Stream.of("that is no longer true after the code around it is formatted"));
		} else {
			Causes causes = new Causes(findings.pages().get(0), subject);
			add("against", Stream.concat(against.stream().map(Evidence::words),
					against.isEmpty() ? causes.of(changes) : causes.besidesEvidence(changes, against)));
			add("to keep it", against.stream().flatMap(one -> Advice.on(one).stream()));
		}
		add("to keep it", Stream.of(Advice.marker(settings, subject.isComment())));
		return explanation(subject.start(), subject.end(), headline,
				changes.stream().anyMatch(Alteration::undoesLayout));
	}

	/** Those of the rules that could have prevented one of the changes. */
	private Stream<Judgement> judgements(Subject subject, Set<Alteration> changes) {
		return findings.pages().get(0).judged().stream().filter(judged -> subject.meets(judged.start(), judged.end()))
				.filter(judged -> switch (judged.rule().keeps()) {
				case COMMENTS -> subject.isComment() && (changes.contains(Alteration.REFILLS)
						|| judged.evidence().get().noneMatch(Evidence.SINGLE_ITEM::equals));
				case BLOCKS -> isOwn(judged, subject)
						&& (changes.contains(Alteration.UNPADS) || changes.contains(Alteration.SPLITS));
				case SINGLE_LINES -> isOwn(judged, subject) && changes.contains(Alteration.SPLITS);
				case STATEMENTS, MARKED_TEXT -> isOwn(judged, subject);
				});
	}

	/** Not that of a statement around the subject, or in the body of its lambda. */
	private boolean isOwn(Judgement judged, Subject subject) {
		Clause clause = findings.syntax().clauseOf(source.at(judged.start()));
		boolean isBlock = judged.rule().keeps() == Keeps.BLOCKS && judged.start() < subject.start();
		boolean sameStatement = clause == findings.syntax().clauseOf(source.at(subject.start()))
				|| source.lineAt(judged.start()) == source.lineAt(subject.start());
		return !subject.isComment() && (clause == null || isBlock || sameStatement);
	}

	private Set<Alteration> changesIn(Subject subject) {
		return Alteration.of(source, edits, subject.start(), subject.end());
	}

	private void add(String label, Stream<String> sentences) {
		sentences.distinct().forEach(sentence -> details.add(label + ": " + sentence));
	}

	private LineExplanation explanation(int start, int end, String headline, boolean losesLayout) {
		return new LineExplanation(source.lineAt(start) + 1, source.lineAt(end - 1) + 1, headline, List.copyOf(details),
				losesLayout);
	}
}
