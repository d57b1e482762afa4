package dev.stet.spotless;

import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

import com.diffplug.spotless.FormatterStep;
import com.diffplug.spotless.Lint;

/**
 * Formats each file with the settings that the command line would find for it. A step never changes: each {@code with}
 * method returns another.
 */
public final class StetStep implements FormatterStep {
	private static final long serialVersionUID = 1L;
	private static final Pattern LINE = Pattern.compile(":(\\d+): ");

	private static final String GRADLE_SNAPSHOTS = "org.gradle.internal.snapshot.impl.";

	private transient Options options;
	private transient @Nullable IsolatedEngine engine;

	private StetStep(Options options) {
		this.options = options;
	}

	public static StetStep create() {
		Options options = new Options();
		options.root = SettingsWatch.rootOfCallingScript();
		return new StetStep(options);
	}

	private StetStep with(Consumer<Options> change) {
		Options changed = options.copy();
		change.accept(changed);
		return new StetStep(changed);
	}

	/** An exported XML, a {@code .prefs} or an {@code .epf} file, in place of the projects' profiles. */
	public StetStep withProfile(File file) {
		return withProfile(file, null);
	}

	/** @param name picks one of several profiles in an XML file */
	public StetStep withProfile(File file, @Nullable String name) {
		return with(changed -> {
			changed.profile = file.getAbsoluteFile();
			changed.profileName = name;
		});
	}

	/** A Stet setting that outranks the projects'. */
	public StetStep withSetting(String key, String value) {
		return with(changed -> changed.settings.put(key, value));
	}

	/** @param level such as {@code 17} */
	public StetStep withSourceLevel(String level) {
		return with(changed -> changed.level = level);
	}

	/** The jars of JDT Core and {@code ecj}, in place of those that Stet brings. */
	public StetStep withJdt(Iterable<File> jars) {
		return with(changed -> {
			changed.jdt.clear();
			jars.forEach(jar -> changed.jdt.add(jar.getAbsoluteFile()));
		});
	}

	/** The folder that holds all sources. The step is up to date until a settings file in it or above it changes. */
	public StetStep withRoot(File folder) {
		return with(changed -> changed.root = folder.getAbsoluteFile());
	}

	@Override
	public String getName() {
		return "stet";
	}

	@Override
	@NonNullByDefault({})
	public String format(String text, File file) throws IOException, ReflectiveOperationException {
		try {
			return engine().format(file.toPath(), text);
		} catch (InvocationTargetException e) {
			String message = String.valueOf(e.getCause().getMessage());
			Matcher line = LINE.matcher(message);
			throw (line.find() ? Lint.atLine(Integer.parseInt(line.group(1)), "stet", message)
					: Lint.atUndefinedLine("stet", message)).shortcut();
		}
	}

	private synchronized IsolatedEngine engine() throws IOException, ReflectiveOperationException {
		IsolatedEngine current = engine;
		if (current == null) {
			current = new IsolatedEngine(options, warning -> System.err.println("stet: warning: " + warning));
			engine = current;
		}
		return current;
	}

	/** The next use reads the settings afresh. */
	@Override
	public synchronized void close() {
		engine = null;
	}

	/** Builds tell whether a step has changed by serializing it just before it is to run, also one from a cache. */
	private void writeObject(ObjectOutputStream out) throws IOException {
		// What Gradle takes only to compare must be the same in every checkout, and so hold no path.
		boolean compared = StackWalker.getInstance()
				.walk(frames -> frames.anyMatch(frame -> frame.getClassName().startsWith(GRADLE_SNAPSHOTS)));
		out.defaultWriteObject();
		out.writeObject(compared ? options.withoutPaths() : options);
		out.writeUTF(SettingsWatch.fingerprint(options));
	}

	private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
		in.defaultReadObject();
		options = (Options) in.readObject();
		in.readUTF();
	}

	@Override
	public boolean equals(@Nullable Object other) {
		return other instanceof StetStep step && options.values().equals(step.options.values());
	}

	@Override
	public int hashCode() {
		return options.values().hashCode();
	}
}
