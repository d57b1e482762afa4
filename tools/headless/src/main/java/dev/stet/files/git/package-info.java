/** What differs from a revision, and how git names a file. */
@NonNullByDefault
package dev.stet.files.git;

import org.eclipse.jdt.annotation.NonNullByDefault;
