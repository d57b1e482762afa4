package dev.stet.cli.lsp;

import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;

import dev.stet.core.disk.Names;
import dev.stet.core.facade.Baseline;
import dev.stet.core.facade.MixedLineEnds;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;

/** A file that is open in the editor. The engine sees it with plain line ends and without a byte-order mark. */
final class Document {
	private static final String MARK = "\uFEFF";

	private final String uri;
	private final Baseline baseline;
	private String text;
	private int version;
	private boolean isKnown = true;

	Document(TextDocumentItem opened) {
		uri = opened.getUri();
		text = opened.getText();
		version = opened.getVersion();
		baseline = new Baseline(plainText());
	}

	/** The server asks for whole texts, so that one lost message cannot make all later edits wrong. */
	void change(DidChangeTextDocumentParams changes) {
		for (TextDocumentContentChangeEvent change : changes.getContentChanges()) {
			if (change.getRange() == null) {
				text = change.getText();
				isKnown = true;
			} else {
				Positions positions = new Positions(text);
				int start = positions.offsetOf(change.getRange().getStart());
				int end = Math.max(start, positions.offsetOf(change.getRange().getEnd()));
				text = Edit.apply(text, List.of(new Edit(start, end, change.getText())));
			}
		}
		version = Objects.requireNonNullElse(changes.getTextDocument().getVersion(), version);
	}

	/** Edits of a text that is out of date would damage the file. */
	void distrust() {
		isKnown = false;
	}

	Baseline baseline() {
		return baseline;
	}

	VersionedTextDocumentIdentifier identifier() {
		return new VersionedTextDocumentIdentifier(uri, version);
	}

	/** Editors differ in what they escape. A text that was never saved counts as being in the working folder. */
	Path path() {
		if (!uri.startsWith("file:")) {
			return Path.of("Untitled.java");
		}
		String name = uri.replaceFirst("^file:(//(localhost)?(?=/))?", "").replaceAll("%(?!\\p{XDigit}{2})", "%25");
		return new File(URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8)).toPath();
	}

	/** @throws Refusal if a change has been lost */
	Request request() {
		if (!isKnown) {
			throw Refusal.at(0, "A change could not be read. Edit the file, or open it again");
		}
		return Request.ofFile(Names.last(path()), plainText());
	}

	/** In the text of {@link #request}. */
	IRegion regionOf(Range range) {
		Positions positions = new Positions(MixedLineEnds.unify(text));
		int start = Math.max(0, positions.offsetOf(range.getStart()) - lengthOfMark());
		return new Region(start, Math.max(0, positions.offsetOf(range.getEnd()) - lengthOfMark() - start));
	}

	/** @param edits of the text of {@link #request} */
	List<TextEdit> textEdits(List<Edit> edits) {
		if (edits.isEmpty()) {
			return List.of();
		}
		String plain = plainText();
		Positions positions = new Positions(text);
		return MixedLineEnds
				.translate(text,
						edits.stream().filter(edit -> !edit.isDoneIn(plain))
								.map(edit -> trimmed(edit, plain).shifted(lengthOfMark())).toList())
				.stream().map(edit -> new TextEdit(positions.rangeOf(edit), edit.text())).toList();
	}

	/** Without the white space that stays, so that a caret in it stays too. */
	private static Edit trimmed(Edit edit, String plain) {
		String added = edit.text();
		int most = Math.min(added.length(), edit.end() - edit.start());
		int head = 0;
		while (head < most && isSameSpace(added.charAt(head), plain.charAt(edit.start() + head))) {
			head++;
		}
		int tail = 0;
		while (head + tail < most
				&& isSameSpace(added.charAt(added.length() - 1 - tail), plain.charAt(edit.end() - 1 - tail))) {
			tail++;
		}
		return new Edit(edit.start() + head, edit.end() - tail, added.substring(head, added.length() - tail));
	}

	private static boolean isSameSpace(char one, char other) {
		return one == other && Character.isWhitespace(one);
	}

	private String plainText() {
		return MixedLineEnds.unify(text.substring(lengthOfMark()));
	}

	private int lengthOfMark() {
		return text.startsWith(MARK) ? MARK.length() : 0;
	}
}
