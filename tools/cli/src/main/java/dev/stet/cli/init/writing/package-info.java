/** Writes a folder's {@code .settings} and {@code stet.properties}, and keeps what else is in them. */
@NonNullByDefault
package dev.stet.cli.init.writing;

import org.eclipse.jdt.annotation.NonNullByDefault;
