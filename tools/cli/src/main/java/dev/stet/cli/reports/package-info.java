/** The forms in which check says what it has found. */
@NonNullByDefault
package dev.stet.cli.reports;

import org.eclipse.jdt.annotation.NonNullByDefault;
