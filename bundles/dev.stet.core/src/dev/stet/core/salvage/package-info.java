/** Formats the intact members of a file that the engine refuses. */
@NonNullByDefault
package dev.stet.core.salvage;

import org.eclipse.jdt.annotation.NonNullByDefault;
