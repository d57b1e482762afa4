/** Stet's public API: the formatter. */
@NonNullByDefault
package dev.stet.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
