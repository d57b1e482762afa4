/** The Maven goals. */
@NonNullByDefault
package dev.stet.maven;

import org.eclipse.jdt.annotation.NonNullByDefault;
