/** The rules, which read a source and report the regions to keep. */
@NonNullByDefault
package dev.stet.core.rules;

import org.eclipse.jdt.annotation.NonNullByDefault;
