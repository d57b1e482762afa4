package dev.stet.core.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;

import dev.stet.core.facade.Baseline;

/** Takes baselines from the disk, for texts that are in no editor of Eclipse. It remembers the latest file only. */
public final class SavedFiles {
	private List<Object> latest = List.of();
	private Baseline baseline = new Baseline("");

	/** Empty if the file cannot be read. Formatting does not depend on it. */
	public synchronized Optional<Baseline> baselineOf(IFile file) {
		try (InputStream in = file.getContents(true)) {
			String saved = new String(in.readAllBytes(), file.getCharset()).replaceFirst("^\uFEFF", "");
			if (!latest.equals(List.of(file, saved))) {
				latest = List.of(file, saved);
				baseline = new Baseline(saved);
			}
			return Optional.of(baseline);
		} catch (IOException | CoreException unreadable) {
			return Optional.empty();
		}
	}
}
