package dev.stet.core.workspace;

import java.util.LinkedHashMap;
import java.util.Map;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.IScopeContext;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.JavaCore;
import org.osgi.service.prefs.BackingStoreException;

import dev.stet.core.StetFormatter;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.Settings;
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
		if (!own.isEmpty()) {
			return own;
		}
		// A product may bring defaults of its own.
		return project == null ? values(DefaultScope.INSTANCE) : WORKSPACE.values();
	}

	/** @throws InvalidSetting naming the key and where it is stored */
	public Settings settings() {
		try {
			return SettingsFormat.read(values());
		} catch (InvalidSetting e) {
			IProject owner = project;
			String place = owner != null && hasOwnSettings()
					? owner.getName() + "/.settings/" + SettingsFormat.QUALIFIER + ".prefs"
					: "Stet's workspace preferences";
			throw new InvalidSetting(place + ": " + e.getMessage());
		}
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
		String own = scope().getNode(JavaCore.PLUGIN_ID).get(JavaCore.JAVA_FORMATTER, null);
		return StetFormatter.ID.equals(own != null ? own : inheritedFormatter());
	}

	/** Touches nothing of the formatter profile. */
	public void setActive(boolean active) throws BackingStoreException {
		IEclipsePreferences node = scope().getNode(JavaCore.PLUGIN_ID);
		if (!active && !StetFormatter.ID.equals(inheritedFormatter())) {
			node.remove(JavaCore.JAVA_FORMATTER);
		} else {
			node.put(JavaCore.JAVA_FORMATTER, active ? StetFormatter.ID : JavaCore.DEFAULT_JAVA_FORMATTER);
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
}
