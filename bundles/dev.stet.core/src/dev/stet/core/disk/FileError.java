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

	public FileError(Path file, int line, String cause, @Nullable Throwable origin) {
		super(Names.forMessage(file) + (line > 0 ? ":" + line : "") + ": " + Names.printable(cause), origin);
	}

	/** For a fault whose message names its file. */
	public FileError(RuntimeException named) {
		super(Names.printable(String.valueOf(named.getMessage())), named);
	}

	public FileError(Path file, String cause) {
		this(file, 0, cause, null);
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
