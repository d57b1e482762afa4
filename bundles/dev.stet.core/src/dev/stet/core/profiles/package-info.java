/** Reads formatter profiles, and the file {@code stet.properties} that names one for every host. */
@NonNullByDefault
package dev.stet.core.profiles;

import org.eclipse.jdt.annotation.NonNullByDefault;
