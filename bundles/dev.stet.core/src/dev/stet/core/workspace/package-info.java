/** What Stet needs from a running Eclipse: the project, its settings, the log. */
@NonNullByDefault
package dev.stet.core.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
