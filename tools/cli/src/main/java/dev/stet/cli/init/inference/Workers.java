package dev.stet.cli.init.inference;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** A fixed number of threads. The results come in the order of the work, so they do not depend on that number. */
public final class Workers implements AutoCloseable {
	private final ExecutorService pool;

	public Workers(int threads) {
		pool = Executors.newFixedThreadPool(threads);
	}

	<T, R> List<R> map(List<T> work, Function<T, R> job) {
		return work.stream().map(item -> CompletableFuture.supplyAsync(() -> job.apply(item), pool)).toList().stream()
				.map(CompletableFuture::join).toList();
	}

	@Override
	public void close() {
		pool.shutdownNow();
	}
}
