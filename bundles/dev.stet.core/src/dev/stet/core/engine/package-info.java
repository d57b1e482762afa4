/** Formats round the regions that the rules find. Each stage has a package, and {@code Engine} calls them in order. */
@NonNullByDefault
package dev.stet.core.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
