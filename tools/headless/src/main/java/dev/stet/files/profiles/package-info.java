/** Finds and reads the profile, source level and settings that Eclipse would use for a file. */
@NonNullByDefault
package dev.stet.files.profiles;

import org.eclipse.jdt.annotation.NonNullByDefault;
