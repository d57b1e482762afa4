package dev.stet.core.workspace;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.core.runtime.preferences.IScopeContext;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.JavaCore;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.config.Found;
import dev.stet.core.config.Migration;
import dev.stet.core.config.ProfileFile;
import dev.stet.core.config.SharedFile;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.PreferenceFile;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFormat;

/**
 * The stored settings of a project, or of the workspace if it is null. A project's settings replace the workspace's as
 * a whole, so that they mean the same on every machine and in a build.
 */
public record SettingsStore(@Nullable IProject project) {
	public static final String FORMATTER_ID = "dev.stet.formatter";
	public static final SettingsStore WORKSPACE = new SettingsStore(null);

	public boolean hasOwnSettings() {
		return !values(scope()).isEmpty();
	}

	/** The keys and values in force here, not yet checked. */
	public Map<String, String> values() {
		Map<String, String> own = values(scope());
		return own.isEmpty() ? inheritedValues() : own;
	}

	/** Those that are in force without any of its own. */
	public Map<String, String> inheritedValues() {
		if (project == null) {
			// A product may bring defaults of its own.
			return values(DefaultScope.INSTANCE);
		}
		try {
			return place().resolver().inheritedSettings().map(Found::value).orElseGet(WORKSPACE::values);
		} catch (InvalidSetting shownOnThePage) {
			return WORKSPACE.values();
		}
	}

	/** What counts where no file on disk says how to format. A project need not be on a local disk. */
	Found<Map<String, String>> inForce() {
		IProject owner = project;
		return owner == null || !hasOwnSettings() ? new Found<>(WORKSPACE.values(), "Stet's workspace preferences")
				: new Found<>(values(), owner.getName() + "/" + PreferenceFile.FOLDER + "/" + PreferenceFile.OF_STET);
	}

	public Place place() {
		return new Place(project, null);
	}

	/** @throws InvalidSetting naming the key and where it is stored */
	public Settings settings() {
		return place().settings();
	}

	/** Tells the listener of changes to Stet's settings and JDT's options here. Adding it again does nothing. */
	public void listen(IPreferenceChangeListener listener) {
		scope().getNode(SettingsFormat.QUALIFIER).addPreferenceChangeListener(listener);
		scope().getNode(JavaCore.PLUGIN_ID).addPreferenceChangeListener(listener);
	}

	/**
	 * Whether a change of the workspace may have touched which projects there are, their source folders or their
	 * settings.
	 */
	public static boolean mayChange(IResourceDelta workspace) {
		return Arrays.stream(workspace.getAffectedChildren())
				.anyMatch(project -> project.getKind() != IResourceDelta.CHANGED
						|| (project.getFlags() & (IResourceDelta.OPEN | IResourceDelta.DESCRIPTION)) != 0
						|| Stream.of(PreferenceFile.FOLDER, SharedFile.NAME, ".classpath")
								.anyMatch(name -> project.findMember(IPath.fromPortableString(name)) != null));
	}

	/** Replaces all own values. With none, a project goes back to the workspace's settings. */
	public void store(Map<String, String> chosen) throws BackingStoreException {
		Map<String, String> values = SettingsFormat.forStorage(chosen);
		IEclipsePreferences node = scope().getNode(SettingsFormat.QUALIFIER);
		for (String key : node.keys()) {
			if (!values.containsKey(key)) {
				node.remove(key);
			}
		}
		values.forEach(node::put);
		node.flush();
	}

	/** Whether Stet is the formatter here. */
	public boolean isActive() {
		String own = isIgnored() ? null : ownFormatter();
		return FORMATTER_ID.equals(own != null ? own : inheritedFormatter());
	}

	/** JDT ignores the preferences of a project without the Java nature. */
	public boolean isIgnored() {
		return project != null && !JavaCore.create(project).exists();
	}

	/** Whether the choice of Stet is stored here, and so goes with a project to its team. */
	public boolean namesStet() {
		return FORMATTER_ID.equals(ownFormatter());
	}

	/** The id that is stored here, of any vendor's formatter. */
	public @Nullable String ownFormatter() {
		return scope().getNode(JavaCore.PLUGIN_ID).get(JavaCore.JAVA_FORMATTER, null);
	}

	/**
	 * Whether another formatter is in force in a project, although the workspace uses Stet or the project has settings
	 * for it.
	 */
	public boolean isOffUnexpectedly() {
		return project != null && !isActive() && (WORKSPACE.isActive() || isSetUpForStet());
	}

	private boolean isSetUpForStet() {
		try {
			return namesStet() || hasOwnSettings() || place().resolver().storedSettings().isPresent()
					|| place().sharedPath().isPresent();
		} catch (InvalidSetting unreadable) {
			return true;
		}
	}

	/** Touches nothing of the formatter profile. */
	public void setActive(boolean active) throws BackingStoreException {
		setOwnFormatter(active ? FORMATTER_ID
				: FORMATTER_ID.equals(inheritedFormatter()) ? JavaCore.DEFAULT_JAVA_FORMATTER : null);
	}

	public void setOwnFormatter(@Nullable String id) throws BackingStoreException {
		IEclipsePreferences node = scope().getNode(JavaCore.PLUGIN_ID);
		if (id == null) {
			node.remove(JavaCore.JAVA_FORMATTER);
		} else {
			node.put(JavaCore.JAVA_FORMATTER, id);
		}
		node.flush();
	}

	private @Nullable String inheritedFormatter() {
		return project != null ? JavaCore.getOption(JavaCore.JAVA_FORMATTER)
				: DefaultScope.INSTANCE.getNode(JavaCore.PLUGIN_ID).get(JavaCore.JAVA_FORMATTER, null);
	}

	/** The JDT options in force here. */
	public Map<String, String> jdtOptions() {
		return project == null ? JavaCore.getOptions() : JavaCore.create(project).getOptions(true);
	}

	/** The profile that JDT passes to a formatter here. */
	public Profile profile() {
		Map<String, String> options = jdtOptions();
		Profile stored = new Profile(options);
		int version = project == null || isIgnored() ? Migration.CURRENT
				: scope().getNode(ProfileFile.UI_NODE).getInt(ProfileFile.VERSION_KEY, Migration.CURRENT);
		return version == Migration.CURRENT ? stored
				: new Profile(Migration.ofExport(options, version)).withLevel(stored.sourceLevel());
	}

	IScopeContext scope() {
		return project == null ? InstanceScope.INSTANCE : new ProjectScope(project);
	}

	private static Map<String, String> values(IScopeContext scope) {
		IEclipsePreferences node = scope.getNode(SettingsFormat.QUALIFIER);
		Map<String, String> values = new LinkedHashMap<>();
		try {
			for (String key : node.keys()) {
				values.put(key, node.get(key, ""));
			}
		} catch (BackingStoreException e) {
			throw new InvalidSetting("the settings cannot be read: " + e.getMessage());
		}
		return values;
	}
}
