/** Keeps the actions that move white space without the formatter from undoing a layout. */
@NonNullByDefault
package dev.stet.ui.shield;

import org.eclipse.jdt.annotation.NonNullByDefault;
