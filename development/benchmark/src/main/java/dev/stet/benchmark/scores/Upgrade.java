package dev.stet.benchmark.scores;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;

import dev.stet.core.StetFormatter;
import dev.stet.core.text.RequestKinds;

/**
 * Checks that code which a release has formatted needs no formatting now. Takes that release's jar, a seed, the number
 * of files for each profile, and folders of sources.
 */
public final class Upgrade {
	private final ClassLoader release;

	private Upgrade(ClassLoader release) {
		this.release = release;
	}

	public static void main(String[] args) throws IOException {
		List<Path> folders = Stream.of(args).skip(3).map(Path::of).toList();
		Random random = new Random(Long.parseLong(args[1]));
		Tally all = Tally.NONE;
		try (URLClassLoader release = new URLClassLoader(new URL[] { Path.of(args[0]).toUri().toURL() },
				ClassLoader.getPlatformClassLoader())) {
			Upgrade upgrade = new Upgrade(release);
			for (Team team : Team.values()) {
				all = Corpus.sample(folders, Integer.parseInt(args[2]), random).entrySet().parallelStream()
						.map(file -> upgrade.check(file.getValue(), team).in(file.getKey() + " with " + team))
						.reduce(Tally.NONE, Tally::plus).plus(all);
			}
		}
		all.misses().forEach(System.out::println);
		System.out.println("Upgrade: " + all.figure() + " of the files that the release formatted are not changed");
		System.exit(all.misses().isEmpty() && all.tried() > 0 ? 0 : 1);
	}

	/** Half of the files lose their tags, so that the rules have to judge the layouts between them. */
	private Tally check(String source, Team team) {
		String text = source.replace("\r\n", "\n");
		String once = byRelease(text.length() % 2 == 0 ? text : Fences.in(text).text(), team);
		String clean = byRelease(once, team);
		if (!clean.equals(once) && !clean.equals(byRelease(clean, team))) {
			// The release's own check would fail on it.
			return Tally.NONE;
		}
		return Tally.comparing(clean, Tool.STET.formatWith(clean, team.options()));
	}

	/** Goes through the API that every release has. */
	private String byRelease(String text, Team team) {
		try {
			Class<?> type = release.loadClass(StetFormatter.class.getName());
			Object formatter = type.getConstructor().newInstance();
			type.getMethod("setOptions", Map.class).invoke(formatter, team.options());
			Object edit = type
					.getMethod("format", int.class, String.class, int.class, int.class, int.class, String.class)
					.invoke(formatter, RequestKinds.ofFile(""), text, 0, text.length(), 0, "\n");
			Class<?> documents = release.loadClass(Document.class.getName());
			Object document = documents.getConstructor(String.class)
					.newInstance(text);
			edit.getClass().getMethod("apply", release.loadClass(IDocument.class.getName())).invoke(edit, document);
			return String.valueOf(documents.getMethod("get").invoke(document));
		} catch (ReflectiveOperationException e) {
			throw new IllegalStateException("The release could not format a file", e);
		}
	}
}
