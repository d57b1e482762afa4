/** Gives kept rows the profile's spaces, where the settings ask for that. */
@NonNullByDefault
package dev.stet.core.engine.spacing;

import org.eclipse.jdt.annotation.NonNullByDefault;
