/** Stet's speed as a ratio to the stock formatter's. */
@NonNullByDefault
package dev.stet.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;
