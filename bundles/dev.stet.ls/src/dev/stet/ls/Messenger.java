package dev.stet.ls;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;

import dev.stet.core.facade.Baseline;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Lines;
import dev.stet.core.text.Request;
import dev.stet.core.workspace.SavedFiles;
import dev.stet.core.workspace.Workbench;

/** The server as the formatter's workbench. A client may format on every keystroke, so messages are rationed. */
final class Messenger implements Workbench {
	private static final long QUIET_NANOS = TimeUnit.MINUTES.toNanos(1);

	private final Set<String> told = new HashSet<>();
	private final SavedFiles saved = new SavedFiles();
	private long quietUntil = System.nanoTime();

	@Override
	public List<IResource> focus() {
		return List.of();
	}

	/** A range is formatted while the user types, and then nothing else may move. */
	@Override
	public Optional<Baseline> baselineOf(Request request, Supplier<Optional<IFile>> file) {
		return request.isWhole() ? file.get().flatMap(saved::baselineOf) : Optional.empty();
	}

	/** While the user types, the error moves and changes with every line. */
	@Override
	public synchronized void tell(String message, Request request) {
		if ((request.isWhole() || System.nanoTime() - quietUntil >= 0) && told.add(message)) {
			quietUntil = System.nanoTime() + QUIET_NANOS;
			Client.show(Client.Severity.WARNING, message);
		}
	}

	@Override
	public synchronized void retract(Request request) {
		told.clear();
	}

	@Override
	public synchronized void alert(String message, Request request) {
		if (told.add(message)) {
			Client.show(Client.Severity.ERROR, message);
		}
	}

	@Override
	public boolean takesFilesForNewCode() {
		return true;
	}

	/**
	 * After a range that ends in a comma the server inserts text at the start of a line, and fails if an edit spans
	 * that.
	 */
	@Override
	public List<Edit> adapt(Request request, List<Edit> edits) {
		if (request.isWhole()) {
			return edits;
		}
		List<Edit> cut = new ArrayList<>();
		for (Edit edit : edits) {
			int start = edit.start();
			for (int offset = start + 1; offset < edit.end(); offset++) {
				if (Lines.endsLine(request.text(), offset - 1)) {
					cut.add(new Edit(start, offset, start == edit.start() ? edit.text() : ""));
					start = offset;
				}
			}
			cut.add(new Edit(start, edit.end(), start == edit.start() ? edit.text() : ""));
		}
		return cut;
	}
}
