package dev.stet.core.facade;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jdt.core.dom.ASTNode;
import org.eclipse.jdt.core.dom.Block;
import org.eclipse.jdt.core.dom.BodyDeclaration;
import org.eclipse.jdt.core.dom.Statement;
import org.eclipse.jface.text.IRegion;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.weave.Padding;
import dev.stet.core.explain.Explanation;
import dev.stet.core.restore.Alignment;
import dev.stet.core.restore.Straightening;
import dev.stet.core.rules.shared.Region;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.RuleId;
import dev.stet.core.settings.Settings;
import dev.stet.core.source.Excerpt;
import dev.stet.core.source.Parser;
import dev.stet.core.source.Source;
import dev.stet.core.text.Edit;
import dev.stet.core.text.LineExplanation;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;
import dev.stet.core.untag.NeedlessTags;

/** The whole lines at the caret or selection, and the edits that each assist would make there. */
public final class Assists {
	private final Engine engine;
	private final Profile profile;
	private final Settings settings;
	private final Request request;
	private final String text;
	private final Source source;
	private final int start;
	private final int end;
	private final List<Region> regions;

	/** @throws Refusal if the text does not parse */
	public Assists(Profile profile, Settings settings, Request request, int offset, int length) {
		this.profile = profile;
		this.settings = settings;
		this.request = request;
		engine = new Engine(profile, List.of(settings));
		text = request.text();
		List<Region> all = Explanation.of(engine, request);
		source = new Source(text, profile.tabWidth());
		int last = offset + length;
		// Selecting whole lines leaves the caret at the start of the next.
		while (last > offset && Lines.isBreak(text.charAt(last - 1))) {
			last--;
		}
		start = Lines.startOfLine(text, offset);
		end = Lines.endOfLine(text, last);
		regions = all.stream().filter(region -> region.start() <= end && region.end() > start).toList();
	}

	/** Why formatting would undo the layout of the first of these lines. Empty if it would not. */
	public String whyNotKept() {
		try {
			return Explanation.ofLine(engine, request, source.lineAt(start) + 1)
					.filter(LineExplanation::losesLayout)
					.map(found -> "\n\n" + found.headline() + "\n" + String.join("\n", found.details())).orElse("");
		} catch (Refusal formattingWillSayWhy) {
			return "";
		}
	}

	public List<Edit> keepAsWritten() {
		int first = source.at(Lines.skipBlanks(text, start));
		int last = source.at(Math.max(start, end - 1));
		if (first < 0 || text.substring(start, end).isBlank() || regions.stream().anyMatch(Region::isMarked)) {
			return List.of();
		}
		if (Lines.endOfLine(text, start) < end) {
			return fence(source.end(first) <= start ? first + 1 : first, last);
		}
		if (!regions.isEmpty() && regions.get(0).parts().size() > 1 && settings.isOn(RuleId.MARKERS)) {
			return fence(source.at(regions.get(0).start()), source.at(regions.get(0).end() - 1));
		}
		Excerpt code = Excerpt.of(source);
		ASTNode node = code.nodeAt(Parser.parse(code, request.kind(), profile).root(), source.nextCode(first - 1));
		while (node != null && !(isStatementOrMember(node) && source.startsLine(code.first(node)))) {
			node = node.getParent();
		}
		if (node == null) {
			return fence(first, last);
		}
		// A marker goes above the doc comment, which must stay next to its declaration.
		int head = code.first(node);
		head = head > 0 && source.isDocComment(head - 1) && source.startsLine(head - 1) ? head - 1 : head;
		return settings.isOn(RuleId.NEXT_MARKER) ? List.of(commentAbove(head, settings.nextMarkers().get(0)))
				: fence(head, code.last(node));
	}

	private static boolean isStatementOrMember(ASTNode node) {
		return node instanceof BodyDeclaration || node instanceof Statement && !(node instanceof Block);
	}

	/** Goes by tokens, so that no tag lands inside a comment or text block. */
	private List<Edit> fence(int first, int last) {
		if (!settings.isOn(RuleId.MARKERS)) {
			return List.of();
		}
		int after = Lines.endOfLine(text, source.end(source.lastOnLine(last)));
		String indentation = Lines.indentation(text, source.start(source.firstOnLine(first)));
		return List.of(commentAbove(first, settings.offTag()),
				new Edit(after, after, request.lineSeparator() + indentation + "// " + settings.onTag()));
	}

	private Edit commentAbove(int token, String words) {
		int line = Lines.startOfLine(text, source.start(source.firstOnLine(token)));
		return new Edit(line, line, Lines.indentation(text, line) + "// " + words + request.lineSeparator());
	}

	public List<Edit> formatAnyway() {
		List<Region> detected = regions.stream().filter(region -> !region.isMarked()).toList();
		if (detected.isEmpty()) {
			return List.of();
		}
		int to = detected.stream().mapToInt(Region::end).max().orElseThrow();
		Selection lines = Selection.of(text, Lines.startOfLine(text, detected.get(0).start()),
				Lines.endOfLine(text, to));
		Set<RuleId> marked = settings.rules().stream().filter(RuleId::isMarked).collect(Collectors.toSet());
		return new Engine(profile, List.of(settings.withRules(marked))).format(request.with(lines));
	}

	public List<Edit> removeNeedlessTag() {
		return regions.stream().noneMatch(Region::isMarked) ? List.of()
				: NeedlessTags.remove(engine, request,
						marker -> marker.words().stream().anyMatch(word -> word.start() < end && word.end() > start))
						.edits();
	}

	/** A single line stands for its block. */
	public List<Edit> alignInColumns() {
		IRegion rows = Lines.endOfLine(text, start) < end ? new org.eclipse.jface.text.Region(start, end - start)
				: Alignment.blockAt(text, start);
		return Padding.align(text, Alignment.columns(source, rows.getOffset(), rows.getOffset() + rows.getLength()),
				source::start, profile.tabWidth());
	}

	public List<Edit> lineUpRows() {
		return engine.withFindings(request, findings -> Straightening.at(findings, start))
				.orElse(List.of());
	}
}
