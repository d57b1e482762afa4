/** The stock formatter, as the stages call it. */
@NonNullByDefault
package dev.stet.core.engine.stock;

import org.eclipse.jdt.annotation.NonNullByDefault;
