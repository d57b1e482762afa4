/** Texts, notifications and other small parts that all of the user interface shares. */
@NonNullByDefault
package dev.stet.ui.common;

import org.eclipse.jdt.annotation.NonNullByDefault;
