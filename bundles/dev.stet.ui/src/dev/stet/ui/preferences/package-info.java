/** The preference and property page. */
@NonNullByDefault
package dev.stet.ui.preferences;

import org.eclipse.jdt.annotation.NonNullByDefault;
