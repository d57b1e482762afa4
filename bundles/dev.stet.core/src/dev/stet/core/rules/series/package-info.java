/** Clauses that are kept for the way that they are wrapped. */
@NonNullByDefault
package dev.stet.core.rules.series;

import org.eclipse.jdt.annotation.NonNullByDefault;
