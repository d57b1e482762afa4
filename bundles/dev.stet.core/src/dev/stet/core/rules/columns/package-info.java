/** Rows that are padded to shared columns. */
@NonNullByDefault
package dev.stet.core.rules.columns;

import org.eclipse.jdt.annotation.NonNullByDefault;
