/** Marks and assists in the Java editor. */
@NonNullByDefault
package dev.stet.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
