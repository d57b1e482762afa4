package dev.stet.files;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

import dev.stet.core.disk.FileError;

/** Works on files in parallel, and hands the results to the calling thread in the files' order. */
public final class Batch {
	/** Enough to keep the threads busy past a slow file, without holding every result in memory. */
	private static final int WAITING_PER_THREAD = 16;

	private Batch() {
	}

	/** A file that fails does not stop the others. */
	public static <T> void run(List<Path> files, int threads, Function<Path, T> work, Consumer<T> done,
			Consumer<FileError> failed) {
		int size = Math.max(1, Math.min(threads, files.size()));
		ExecutorService pool = Executors.newFixedThreadPool(size);
		try {
			Deque<CompletableFuture<T>> waiting = new ArrayDeque<>();
			int started = 0;
			for (Path file : files) {
				while (started < files.size() && waiting.size() < size * WAITING_PER_THREAD) {
					Path next = files.get(started++);
					waiting.add(CompletableFuture.supplyAsync(() -> work.apply(next), pool));
				}
				try {
					done.accept(waiting.remove().join());
				} catch (CompletionException e) {
					failed.accept(e.getCause() instanceof FileError error ? error
							: new FileError(file, 0, "Stet failed (" + e.getCause() + ")", e.getCause()));
				}
			}
		} finally {
			pool.shutdownNow();
		}
	}
}
