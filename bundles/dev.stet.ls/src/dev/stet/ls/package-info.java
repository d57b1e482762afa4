/** Switches Stet on in the Java language server, and passes its messages to the client. */
@NonNullByDefault
package dev.stet.ls;

import org.eclipse.jdt.annotation.NonNullByDefault;
