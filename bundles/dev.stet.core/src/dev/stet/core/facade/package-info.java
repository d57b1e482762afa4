/** All that a host can ask the engine for. Hosts use nothing that is behind it. */
@NonNullByDefault
package dev.stet.core.facade;

import org.eclipse.jdt.annotation.NonNullByDefault;
