/** What formatting means in one run, for the command line and for Maven. */
@NonNullByDefault
package dev.stet.files.task;

import org.eclipse.jdt.annotation.NonNullByDefault;
