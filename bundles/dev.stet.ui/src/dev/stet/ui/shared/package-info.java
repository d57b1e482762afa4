/** Keeps the own preferences of projects in step with their {@code stet.properties}. */
@NonNullByDefault
package dev.stet.ui.shared;

import org.eclipse.jdt.annotation.NonNullByDefault;
