package dev.stet.core.text;

import java.util.List;
import java.util.function.Function;

/** The three versions of a merge, or something that each of them has. */
public record Versions<T>(T base, T ours, T theirs) {
	public <R> Versions<R> map(Function<T, R> function) {
		return new Versions<>(function.apply(base), function.apply(ours), function.apply(theirs));
	}

	public List<T> all() {
		return List.of(base, ours, theirs);
	}

	/** The side that has changed a trait, and ours if both have. */
	public T changedIn(Function<T, Object> trait) {
		return trait.apply(ours).equals(trait.apply(base)) ? theirs : ours;
	}
}
