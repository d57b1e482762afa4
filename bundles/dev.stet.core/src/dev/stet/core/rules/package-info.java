/** The list of rules. Each family of them has a package below, and knows no other. */
@NonNullByDefault
package dev.stet.core.rules;

import org.eclipse.jdt.annotation.NonNullByDefault;
