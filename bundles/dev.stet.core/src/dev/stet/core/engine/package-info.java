/** Runs the stock formatter around kept regions, merges and checks the result. */
@NonNullByDefault
package dev.stet.core.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
