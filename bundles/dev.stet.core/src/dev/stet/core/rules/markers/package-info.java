/** Regions that the author marked with a comment. */
@NonNullByDefault
package dev.stet.core.rules.markers;

import org.eclipse.jdt.annotation.NonNullByDefault;
