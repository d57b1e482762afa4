package dev.stet.core.workspace;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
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

import dev.stet.core.StetFormatter;
import dev.stet.core.profiles.ProfileFile;
import dev.stet.core.profiles.SharedFile;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.Settings;
import dev.stet.core.settings.SettingsFile;
import dev.stet.core.settings.SettingsFormat;

/**
 * The stored settings of a project, or of the workspace if it is null. A project's settings replace the workspace's as
 * a whole, so that they mean the same on every machine and in a build.
 */
public record SettingsStore(@Nullable IProject project) {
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
		IProject owner = project;
		if (owner == null) {
			// A product may bring defaults of its own.
			return values(DefaultScope.INSTANCE);
		}
		return Optional.ofNullable(owner.getLocation())
				.flatMap(location -> SettingsFile.nearest(location.toPath().resolve(".."))).map(SettingsFile::values)
				.orElseGet(() -> sharedStyle(owner).orElseGet(WORKSPACE::values));
	}

	/** The settings that come with the team's profile. Empty unless a {@code stet.properties} says how to format. */
	private static Optional<Map<String, String>> sharedStyle(IProject project) {
		try {
			return new Place(project, null).shared().filter(SharedFile::namesAStyle)
					.map(SharedProfiles.INSTANCE::settingsOf);
		} catch (InvalidSetting broken) {
			return Optional.empty();
		}
	}

	/** The settings file at or above a resource on disk, such as that of the repository which holds a module. */
	private static Optional<SettingsFile> fileAbove(IResource resource) {
		return Optional.ofNullable(resource.getLocation()).flatMap(location -> SettingsFile.nearest(location.toPath()));
	}

	/** @throws InvalidSetting naming the key and where it is stored */
	public Settings settings() {
		IProject owner = project;
		return owner == null ? read(values(), "Stet's workspace preferences") : new Place(owner, null).settings();
	}

	static Settings read(Map<String, String> values, Path file) {
		try {
			return read(values, file.toString());
		} catch (InvalidSetting e) {
			throw new InvalidSetting(String.valueOf(e.getMessage()), file);
		}
	}

	static Settings read(Map<String, String> values, String place) {
		try {
			return SettingsFormat.read(values);
		} catch (InvalidSetting e) {
			throw new InvalidSetting(place + ": " + e.getMessage());
		}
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
		return Arrays.stream(workspace.getAffectedChildren()).anyMatch(project -> project.getKind() != IResourceDelta.CHANGED
				|| (project.getFlags() & (IResourceDelta.OPEN | IResourceDelta.DESCRIPTION)) != 0
				|| Stream.of(SettingsFile.FOLDER, SharedFile.NAME, ".classpath").anyMatch(name -> project.findMember(IPath.fromPortableString(name)) != null));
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
		return StetFormatter.ID.equals(own != null ? own : inheritedFormatter());
	}

	/** JDT ignores the preferences of a project without the Java nature. */
	public boolean isIgnored() {
		return project != null && !JavaCore.create(project).exists();
	}

	/** Whether the choice of Stet is stored here, and so goes with a project to its team. */
	public boolean namesStet() {
		return StetFormatter.ID.equals(ownFormatter());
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
		IProject owner = project;
		try {
			return owner != null && !isActive() && (WORKSPACE.isActive() || namesStet() || hasOwnSettings()
					|| fileAbove(owner).isPresent() || new Place(owner, null).sharedPath().isPresent());
		} catch (InvalidSetting unreadable) {
			return true;
		}
	}

	/** Touches nothing of the formatter profile. */
	public void setActive(boolean active) throws BackingStoreException {
		setOwnFormatter(active ? StetFormatter.ID
				: StetFormatter.ID.equals(inheritedFormatter()) ? JavaCore.DEFAULT_JAVA_FORMATTER : null);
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

	private IScopeContext scope() {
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

	/** Whether the options in force here are those of this profile. */
	public boolean hasProfile(ProfileFile profile) {
		return jdtOptions().entrySet().containsAll(profile.jdtOptions().entrySet());
	}

	/** Makes the profile project specific, as the Formatter page would. */
	public void storeProfile(ProfileFile profile) throws BackingStoreException {
		IEclipsePreferences core = scope().getNode(JavaCore.PLUGIN_ID);
		for (String key : core.keys()) {
			if (key.startsWith(ProfileFile.FORMATTER_KEYS) && !profile.jdtOptions().containsKey(key)) {
				core.remove(key);
			}
		}
		profile.jdtOptions().forEach(core::put);
		core.flush();
		IEclipsePreferences ui = scope().getNode(ProfileFile.UI_NODE);
		ProfileFile.uiValues(profile.title()).forEach(ui::put);
		ui.flush();
	}
}
