package dev.stet.core.workspace;

import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;

import dev.stet.core.facade.Baseline;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;

/**
 * Knows the earlier texts of the files that are being edited: the one in which the layouts were last in order, and the
 * one before a tool began to rewrite it. A host only tells it when. May be called on any thread.
 */
public final class Tracker {
	/**
	 * A tool's work on one file.
	 *
	 * @param saves    whether the tool saves the file, unless that has unsaved changes
	 * @param inEditor whether the file was open when the tool began
	 */
	public record Rewrite(String earlier, boolean saves, boolean inEditor) {
	}

	private final Map<Place, Baseline> baselines = new ConcurrentHashMap<>();
	/** Those of the refactoring that is running. */
	private final Map<Place, Rewrite> announced = new ConcurrentHashMap<>();
	/** Those that wait to be lined up. */
	private final Map<Place, Rewrite> waiting = new ConcurrentHashMap<>();
	private final Runnable onWaiting;
	private volatile String cut = "";

	/** @param onWaiting is told when there may be a new rewrite to line up */
	public Tracker(Runnable onWaiting) {
		this.onWaiting = onWaiting;
	}

	/** Empty for a file that is in no editor. */
	public Optional<Baseline> baselineOf(Place place) {
		return Optional.ofNullable(baselines.get(place));
	}

	/** For a file that was opened, or read again. */
	public void startFrom(Place place, String text) {
		baselines.put(place, new Baseline(text));
	}

	public void noteClosed(Place place) {
		baselines.remove(place);
	}

	/** The author has saved this text, or a tool has left it. */
	public void noteDone(Place place, String text) {
		baselineOf(place).ifPresent(baseline -> baseline.note(text));
	}

	/**
	 * For an edit that is about to be made. It may read the file again, cut lines, or surround code with a template.
	 *
	 * @param undos what would take back the earlier edits of the same action, the latest first. This one's is added
	 */
	public void noteEdit(Place place, DocumentEvent edit, Deque<Edit> undos) throws BadLocationException {
		IDocument document = edit.getDocument();
		String removed = document.get(edit.getOffset(), edit.getLength());
		String added = Objects.requireNonNullElse(edit.getText(), "");
		boolean removesLines = Lines.endOfLine(removed, 0) < removed.length();
		if (removed.length() == document.getLength() && !added.equals(removed)) {
			startFrom(place, added);
		} else if (removesLines && added.isEmpty()) {
			int line = document.getLineInformationOfOffset(edit.getOffset()).getOffset();
			cut = document.get(line, edit.getOffset() - line) + removed;
		} else if (removesLines && !isRewriting(place) && words(added).indexOf(words(removed)) > 0) {
			StringBuilder earlier = new StringBuilder(document.get());
			undos.forEach(undo -> earlier.replace(undo.start(), undo.end(), undo.text()));
			noteRewritten(place, earlier.toString());
		}
		undos.push(new Edit(edit.getOffset(), edit.getOffset() + added.length(), removed));
	}

	private boolean isRewriting(Place place) {
		return announced.containsKey(place) || waiting.containsKey(place);
	}

	private static String words(String text) {
		return text.replaceAll("\\s+", "");
	}

	/** The lines that were last deleted, with the indentation that a selection seldom takes in. */
	public String cut() {
		return cut;
	}

	/** A refactoring says beforehand what it will change. */
	public void noteAnnounced(Place place, String text, boolean saves) {
		waiting.remove(place);
		announced.put(place, new Rewrite(text, saves, baselines.containsKey(place)));
	}

	/** Follows the files that the running refactoring renames or moves. */
	public void noteMoves(IResourceDelta workspace) {
		Map.copyOf(announced).forEach((place, rewrite) -> {
			IResource file = place.resource();
			IResourceDelta delta = file == null ? null : workspace.findMember(file.getFullPath());
			if (delta != null && (delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
				announced.remove(place);
				announced.put(
						new Place(delta.getResource().getWorkspace().getRoot().getFile(delta.getMovedToPath()), null),
						rewrite);
			}
		});
	}

	public void noteRefactored() {
		waiting.putAll(announced);
		announced.clear();
		onWaiting.run();
	}

	/** Any other tool is seen only by its edits. */
	public void noteRewritten(Place place, String earlier) {
		if (!isRewriting(place)) {
			waiting.put(place, new Rewrite(earlier, false, true));
			onWaiting.run();
		}
	}

	/** Undo and Redo bring their own white space. */
	public void forgetRewrites() {
		announced.clear();
		waiting.clear();
	}

	/** The files that wait to be lined up, if their rewrites pass a test. */
	public List<Place> waiting(Predicate<Rewrite> test) {
		return waiting.entrySet().stream().filter(one -> test.test(one.getValue())).map(Map.Entry::getKey).toList();
	}

	/** Ends the wait of a file. */
	public Optional<Rewrite> take(Place place) {
		return Optional.ofNullable(waiting.remove(place));
	}
}
