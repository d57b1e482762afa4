/** Stet's settings and their stored form. */
@NonNullByDefault
package dev.stet.core.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
