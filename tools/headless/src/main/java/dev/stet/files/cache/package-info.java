/** Remembers which files are formatted, so that a second run can pass over them. */
@NonNullByDefault
package dev.stet.files.cache;

import org.eclipse.jdt.annotation.NonNullByDefault;
