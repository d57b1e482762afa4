package dev.stet.ls;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;

/**
 * Sends {@code window/showMessage}. The server has no API for it, so this goes by reflection and falls back on the log.
 */
final class Client {
	/** With their names in the protocol's {@code MessageType}. */
	enum Severity {
		WARNING("Warning"), ERROR("Error");

		private final String protocolName;

		Severity(String protocolName) {
			this.protocolName = protocolName;
		}
	}

	private Client() {
	}

	static void show(Severity severity, String message) {
		try {
			Bundle server = Platform.getBundle("org.eclipse.jdt.ls.core");
			Class<?> plugin = server.loadClass("org.eclipse.jdt.ls.core.internal.JavaLanguageServerPlugin");
			Class<?> type = server.loadClass("org.eclipse.lsp4j.MessageType");
			Object connection = plugin.getMethod("getClientConnection")
					.invoke(plugin.getMethod("getInstance").invoke(null));
			// VS Code would make a link of brackets followed by parentheses, and a link can run a command.
			connection.getClass().getMethod("showNotificationMessage", type, String.class).invoke(connection,
					type.getField(severity.protocolName).get(null), message.replace("](", "] ("));
		} catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
			ILog.of(Client.class).warn(message);
		}
	}
}
