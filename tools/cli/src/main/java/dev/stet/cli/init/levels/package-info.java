/** Reads the source level from a Maven or Gradle build. */
@NonNullByDefault
package dev.stet.cli.init.levels;

import org.eclipse.jdt.annotation.NonNullByDefault;
