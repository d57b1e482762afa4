/** Gives layouts the shape back that they had in an earlier text. It is a step before formatting. */
@NonNullByDefault
package dev.stet.core.restore;

import org.eclipse.jdt.annotation.NonNullByDefault;
