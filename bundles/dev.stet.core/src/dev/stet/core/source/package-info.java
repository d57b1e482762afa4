/** Read-only views of a Java text: tokens, columns and the shape of statements. */
@NonNullByDefault
package dev.stet.core.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
