/** Stet as a step of Spotless, for Gradle and for Maven. */
@NonNullByDefault
package dev.stet.spotless;

import org.eclipse.jdt.annotation.NonNullByDefault;
