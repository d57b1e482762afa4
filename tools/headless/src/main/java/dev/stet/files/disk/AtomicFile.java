package dev.stet.files.disk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Replaces a file so that at every moment it is either the whole old one or the whole new one. */
public final class AtomicFile {
	private static final int MOST_TRIES = 6;
	private static final int FIRST_PAUSE_MILLIS = 20;

	/** A change on the disk. */
	interface Step {
		void take() throws IOException;
	}

	private AtomicFile() {
	}

	/** Writes through a symbolic link. Refuses if the file is read-only or no longer holds the old bytes. */
	public static void replace(Path file, byte[] old, byte[] bytes) throws IOException {
		Path real = file.toRealPath();
		if (!Files.isWritable(real)) {
			throw new AccessDeniedException(real.toString());
		}
		Path temporary = Files.createTempFile(real.getParent(), ".stet", ".tmp");
		try {
			// Covers Ctrl+C.
			temporary.toFile().deleteOnExit();
			try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
				ByteBuffer buffer = ByteBuffer.wrap(bytes);
				while (buffer.hasRemaining()) {
					channel.write(buffer);
				}
				channel.force(false);
			}
			copyAttributes(real, temporary);
			if (!Arrays.equals(Files.readAllBytes(real), old)) {
				throw new IOException("it was changed while being formatted");
			}
			move(temporary, real);
		} catch (IllegalStateException e) {
			throw new IOException("interrupted", e);
		} finally {
			Files.deleteIfExists(temporary);
		}
	}

	private static void move(Path temporary, Path real) throws IOException {
		try {
			withPatience(() -> Files.move(temporary, real, StandardCopyOption.ATOMIC_MOVE));
		} catch (AccessDeniedException e) {
			// Both the file and its folder have proved to be writable.
			throw new IOException("it is locked; close the program that has it open", e);
		}
	}

	/** On Windows, a virus scanner or an editor denies the replacing of a file while it has it open. */
	static void withPatience(Step step) throws IOException {
		for (int tries = 1;; tries++) {
			try {
				step.take();
				return;
			} catch (FileSystemException e) {
				if (tries == MOST_TRIES
						|| !(e instanceof AccessDeniedException || e.getClass() == FileSystemException.class)) {
					throw e;
				}
				LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FIRST_PAUSE_MILLIS << tries - 1));
			}
		}
	}

	private static void copyAttributes(Path from, Path to) throws IOException {
		if (!to.getFileSystem().supportedFileAttributeViews().contains("posix")) {
			return;
		}
		PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
		PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
		view.setPermissions(wanted.permissions());
		try {
			view.setGroup(wanted.group());
			view.setOwner(wanted.owner());
		} catch (IOException onlyRootMayGiveFilesAway) {
			// The file then belongs to whoever formatted it, as after saving it in an editor.
		}
	}
}
