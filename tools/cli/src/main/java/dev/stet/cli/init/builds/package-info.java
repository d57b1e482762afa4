/** Reads what a team's Maven or Gradle build says about its code: the source level, and how it was formatted. */
@NonNullByDefault
package dev.stet.cli.init.builds;

import org.eclipse.jdt.annotation.NonNullByDefault;
