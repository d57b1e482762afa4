package dev.stet.core.disk;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

import org.eclipse.jdt.annotation.Nullable;

/** A fault that reads {@code file:line: cause}, or {@code file: cause} where no one line is to blame. */
public final class FileError extends RuntimeException {
	private static final long serialVersionUID = 1L;

	private final int line;

	public FileError(Path file, int line, String cause, @Nullable Throwable origin) {
		this(Names.forMessage(file) + (line > 0 ? ":" + line : "") + ": " + Names.printable(cause), line, origin);
	}

	private FileError(String message, int line, @Nullable Throwable origin) {
		super(message, origin);
		this.line = line;
	}

	/** For a fault whose message names its file. */
	public FileError(RuntimeException named) {
		this(Names.printable(String.valueOf(named.getMessage())), 0, named);
	}

	public FileError(Path file, String cause) {
		this(file, 0, cause, null);
	}

	/** The same fault with a command that mends it, on a line of its own. */
	public FileError withCommand(String command) {
		return new FileError(getMessage() + System.lineSeparator() + "  " + Names.printable(command), line, getCause());
	}

	/** Counted from 1; 0 where no one line is to blame. */
	public int line() {
		return line;
	}

	/** @param action what could not be done, such as "read" */
	public static FileError of(Path file, String action, IOException e) {
		String reason = e instanceof NoSuchFileException ? "no such file or folder"
				: e instanceof AccessDeniedException ? "permission denied"
						: e instanceof FileSystemException system && system.getReason() != null ? system.getReason()
								: e.getMessage();
		return new FileError(file, 0, "cannot " + action + ": " + reason, e);
	}
}
