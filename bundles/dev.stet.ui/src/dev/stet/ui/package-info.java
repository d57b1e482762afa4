/** Ties Stet into the workbench. */
@NonNullByDefault
package dev.stet.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
