/** Confines a syntax error, or a failure of the stock formatter, to the members that cause it. */
@NonNullByDefault
package dev.stet.core.engine.salvage;

import org.eclipse.jdt.annotation.NonNullByDefault;
