package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import javax.lang.model.SourceVersion;

import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.AssertionFailedException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.texteditor.ITextEditor;

import dev.stet.core.text.Lines;

/** Random actions from random carets and selections, which mean the same in texts that differ in white space. */
final class ActionSequence {
	/**
	 * What a user sees after a step.
	 *
	 * @param selection its lines, and the characters other than white space before its ends. Empty where it depends on
	 *                  white space
	 * @param madeSteps how many steps it has added to the history, or taken from it
	 */
	record State(EditorAction step, List<String> tokens, List<Integer> selection, List<String> dialogs, int madeSteps,
			Saving saving) {
	}

	/** @param onDisk the tokens of the editor's file and of the closed one */
	record Saving(boolean dirty, List<List<String>> onDisk) {
	}

	private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");
	private static final int STEPS = 16;
	private static final int MOST_TOOLS = 5;
	private static final int MOST_SELECTED_LINES = 5;

	private final ITextEditor editor;
	private final IFile file;
	private final IFile closed;
	private final IDocument document;
	private final IDocumentUndoManager history;
	private final Random random;
	private final int middle;
	private final List<State> states = new ArrayList<>();
	private final List<String> texts = new ArrayList<>();
	private int madeSteps;

	/** @param middle the line around which most actions happen */
	ActionSequence(ITextEditor editor, IFile closed, String text, int middle, long seed) throws CoreException {
		this.middle = middle;
		this.editor = editor;
		this.closed = closed;
		file = editor.getEditorInput().getAdapter(IFile.class);
		document = WorkbenchFixture.document(editor);
		history = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
		random = new Random(seed);
		document.set(text);
		Ui.page().saveEditor(editor, false);
		closed.setContents(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), true, false, null);
		texts.add(text);
	}

	List<State> states() {
		return states;
	}

	/** The text at the start and after each change. */
	List<String> texts() {
		return texts;
	}

	void play(Dialogs dialogs) throws Exception {
		editor.selectAndReveal(0, document.getLineLength(0));
		EditorAction.COPY.runIn(editor);
		history.reset();
		OperationHistoryFactory.getOperationHistory().dispose(IOperationHistory.GLOBAL_UNDO_CONTEXT, true, true, false);
		history.setMaximalUndoLevel(Integer.MAX_VALUE);
		EditorAction action = EditorAction.values()[random.nextInt(EditorAction.INDENT.ordinal() + 1)];
		boolean undone = false;
		boolean selected = false;
		while (states.size() < STEPS) {
			boolean inHistory = action.walksHistory();
			// The first action is one that indents, because later ones often meet code that does not parse.
			action = states.isEmpty() || random.nextInt(3) == 0 ? action
					: EditorAction.values()[random.nextInt(EditorAction.values().length)];
			// A step that changes white space in one editor alone ends what can be redone in that editor alone.
			if (action == EditorAction.REDO && undone && !inHistory) {
				action = EditorAction.UNDO;
			}
			// Eclipse takes older refactorings apart.
			if (action.isTool() && states.stream().filter(state -> state.step().isTool()).count() == MOST_TOOLS) {
				action = EditorAction.UNDO;
			}
			assertTrue(undone || !history.redoable(), "There is something to redo, but nothing was undone");
			undone |= action == EditorAction.UNDO;
			if (random.nextBoolean() || !selected || inHistory) {
				select();
			}
			selected = perform(action);
			assertTrue(editor.isDirty() || document.get().equals(WorkbenchFixture.onDisk(file)),
					"Unsaved, yet not dirty");
			states.add(new State(action, tokens(), selected ? selectedTokens() : List.of(), dialogs.take(), madeSteps,
					new Saving(editor.isDirty(), Stream.of(file, closed).map(WorkbenchFixture::onDisk)
							.map(ActionSequence::tokens).toList())));
		}
		while (history.undoable()) {
			history.undo();
		}
		assertEquals(List.of(texts.get(0), texts.get(0)), List.of(document.get(), WorkbenchFixture.onDisk(closed)),
				() -> "After " + states.stream().map(State::step).toList());
	}

	/** @return whether the selected lines are independent of white space */
	private boolean perform(EditorAction action) throws Exception {
		// Or white space that is typed would join the step before it.
		history.commit();
		long stamp = ((IDocumentExtension4) document).getModificationStamp();
		madeSteps = 0;
		if (action.isTool()) {
			action.runIn(editor, wordNearMiddle(), closed);
			texts.add(document.get());
			return true;
		} else if (!action.walksHistory()) {
			// JDT's correction keeps the offset of a selection's start, even if its line gets shorter than that.
			int start = selection().getOffset();
			boolean startMaySlide = action == EditorAction.INDENT && selection().getLength() > 0
					&& start > Lines.startOfLine(document.get(), start);
			try {
				action.runIn(editor);
			} catch (ExecutionException e) {
				// If the start passes the end, JDT fails an assertion of its own.
				assertTrue(startMaySlide && e.getCause() instanceof AssertionFailedException,
						() -> String.valueOf(e.getCause()));
			}
			texts.add(document.get());
			madeSteps = ((IDocumentExtension4) document).getModificationStamp() == stamp ? 0 : 1;
			return !startMaySlide;
		}
		// A step that changes white space alone may be missing in the other editor.
		List<String> before = tokens();
		while ((action == EditorAction.UNDO ? history.undoable() : history.redoable()) && tokens().equals(before)) {
			action.runIn(editor);
			madeSteps++;
		}
		// Redo selects the last change of its step, which is often an indentation.
		return action == EditorAction.UNDO && !tokens().equals(before);
	}

	/** One that is no keyword, so that the code still parses. */
	private String wordNearMiddle() {
		List<String> words = tokens().stream().skip(Math.max(0, middle - 2)).flatMap(line -> Stream.of(line.split(" ")))
				.filter(word -> word.matches("[A-Za-z]\\w*") && !SourceVersion.isKeyword(word)).limit(6).toList();
		int choice = random.nextInt(6);
		return words.isEmpty() ? "none" : words.get(choice % words.size());
	}

	private List<Integer> selectedTokens() {
		IntUnaryOperator before = offset -> document.get().substring(0, offset).replaceAll("\\s", "").length();
		return List.of(selection().getStartLine(), selection().getEndLine(), before.applyAsInt(selection().getOffset()),
				before.applyAsInt(selection().getOffset() + selection().getLength()));
	}

	private void select() throws BadLocationException {
		int near = Math.min(Math.max(0, middle + random.nextInt(-2, 2)), document.getNumberOfLines() - 1);
		int first = random.nextInt(4) == 0 ? random.nextInt(document.getNumberOfLines()) : near;
		int last = Math.min(first + random.nextInt(MOST_SELECTED_LINES), document.getNumberOfLines() - 1);
		int start = offsetOn(first, MatchResult::start);
		int end = offsetOn(last, MatchResult::end);
		boolean caret = random.nextBoolean() || end <= start || document.get(start, end - start).isBlank();
		editor.selectAndReveal(start, caret ? 0 : end - start);
	}

	/** The start of the line, the edge of one of its tokens, or the end of the last. */
	private int offsetOn(int line, ToIntFunction<MatchResult> edge) throws BadLocationException {
		IRegion region = document.getLineInformation(line);
		List<MatchResult> tokens = TOKEN.matcher(document.get(region.getOffset(), region.getLength())).results()
				.toList();
		int choice = random.nextInt(3);
		if (choice == 0 || tokens.isEmpty()) {
			return region.getOffset();
		}
		return region.getOffset() + (choice == 1 ? edge.applyAsInt(tokens.get(random.nextInt(tokens.size())))
				: tokens.get(tokens.size() - 1).end());
	}

	private ITextSelection selection() {
		return (ITextSelection) editor.getSelectionProvider().getSelection();
	}

	private List<String> tokens() {
		return tokens(document.get());
	}

	/** Line by line, with one space between two tokens. */
	private static List<String> tokens(String text) {
		return Stream.of(text.split("\\R", -1))
				.map(line -> TOKEN.matcher(line).results().map(MatchResult::group).collect(Collectors.joining(" ")))
				.toList();
	}
}
