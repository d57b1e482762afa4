/** The command line. */
@NonNullByDefault
package dev.stet.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
