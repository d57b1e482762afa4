package dev.stet.pomversion;

import org.eclipse.jdt.core.manipulation.JavaManipulation;
import org.eclipse.text.templates.ContextTypeRegistry;
import org.eclipse.ui.IStartup;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.SynchronousBundleListener;

/** Adds the variable to the code templates, which have no extension point for it. */
public final class Startup implements IStartup {
	@Override
	public void earlyStartup() {
		// JDT's user interface makes the registry when it starts, and that should not happen for this alone.
		FrameworkUtil.getBundle(Startup.class).getBundleContext()
				.addBundleListener((SynchronousBundleListener) event -> {
					if (event.getType() == BundleEvent.STARTED
							&& "org.eclipse.jdt.ui".equals(event.getBundle().getSymbolicName())) {
						register();
					}
				});
		register();
	}

	private static synchronized void register() {
		ContextTypeRegistry registry = JavaManipulation.getCodeTemplateContextRegistry();
		if (registry != null) {
			registry.contextTypes().forEachRemaining(type -> type.addResolver(Resolver.named()));
		}
	}
}
