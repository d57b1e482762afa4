/** Turns bytes into text and back, with nothing lost. */
@NonNullByDefault
package dev.stet.files.encodings;

import org.eclipse.jdt.annotation.NonNullByDefault;
