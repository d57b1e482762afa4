package dev.stet.ls;

import java.util.Hashtable;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.core.JavaCore;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

import dev.stet.core.StetFormatter;
import dev.stet.core.workspace.SettingsStore;
import dev.stet.core.workspace.Workbench;

/**
 * Makes Stet the default formatter for as long as this bundle runs. The bundle is not lazy, or nothing would start it.
 */
@NonNullByDefault({})
public final class Activator implements BundleActivator {
	private final Set<IProject> told = ConcurrentHashMap.newKeySet();
	private final IResourceChangeListener listener = event -> {
		if (SettingsStore.mayChange(event.getDelta())) {
			noticeOptOuts();
		}
	};

	@Override
	public void start(BundleContext context) {
		setDefault(StetFormatter.ID);
		context.registerService(Workbench.class, new Messenger(), null);
		ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
		noticeOptOuts();
	}

	@Override
	public void stop(BundleContext context) {
		if (context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).getState() != Bundle.STOPPING) {
			ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
			setDefault(JavaCore.DEFAULT_JAVA_FORMATTER);
		}
	}

	/** Loading a profile wipes the instance scope, and the default scope outlives that. */
	private static void setDefault(String formatter) {
		// Reading them first lets JDT write its own defaults before this one.
		Hashtable<String, String> options = JavaCore.getOptions();
		DefaultScope.INSTANCE.getNode(JavaCore.PLUGIN_ID).put(JavaCore.JAVA_FORMATTER, formatter);
		options.put(JavaCore.JAVA_FORMATTER, formatter);
		// JDT caches its options, and does not notice a new default.
		JavaCore.setOptions(options);
	}

	private void noticeOptOuts() {
		for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
			if (project.isAccessible() && !new SettingsStore(project).isActive() && told.add(project)) {
				Client.show(Client.Severity.WARNING, "Stet is off in the project " + project.getName()
						+ ", whose .settings/" + JavaCore.PLUGIN_ID
						+ ".prefs names another formatter. Formatting there will remove your layouts. To use Stet, set "
						+ JavaCore.JAVA_FORMATTER + "=" + StetFormatter.ID);
			}
		}
	}
}
