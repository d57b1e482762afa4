package dev.stet.files.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import dev.stet.core.facade.WhiteSpace;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Restoration.Broken;
import dev.stet.files.SourceFile;

/**
 * A file, and what formatting makes of it.
 *
 * @param layouts those that it restores
 */
public record Formatted(SourceFile file, byte[] bytes, List<Broken> layouts) {
	public boolean differs() {
		return !Arrays.equals(bytes, file.bytes());
	}

	public boolean hasLostLayouts() {
		return differs() && !layouts.isEmpty();
	}

	/** The places that differ, from the top. */
	public List<Problem> problems() {
		if (!differs()) {
			return List.of();
		}
		String text = file.plainText();
		List<Problem> problems = new ArrayList<>();
		int offset = 0;
		int line = 1;
		for (Edit edit : WhiteSpace.between(text, file.with(bytes).plainText())) {
			line += Problem.breaksIn(text.substring(offset, edit.start()));
			offset = edit.start();
			Problem problem = new Problem(text, line, new ArrayList<>(List.of(edit)), layoutAt(line));
			if (problems.isEmpty() || !problems.get(problems.size() - 1).takesIn(problem)) {
				problems.add(problem);
			}
		}
		return problems;
	}

	private Optional<Broken> layoutAt(int line) {
		return layouts.stream().filter(layout -> layout.line() <= line && line <= layout.lastLine()).findFirst();
	}
}
