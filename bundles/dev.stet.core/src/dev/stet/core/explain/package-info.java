/** Says what is kept in a text. */
@NonNullByDefault
package dev.stet.core.explain;

import org.eclipse.jdt.annotation.NonNullByDefault;
