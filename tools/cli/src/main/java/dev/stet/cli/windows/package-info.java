/** What Java 17 gets wrong on Windows: the arguments of the program, and the text on its console. */
@NonNullByDefault
package dev.stet.cli.windows;

import org.eclipse.jdt.annotation.NonNullByDefault;
