/** Stet's merge for files: with their encodings and line ends, and never worse than git's own. */
@NonNullByDefault
package dev.stet.files.merge;

import org.eclipse.jdt.annotation.NonNullByDefault;
