/** Short constructs that stand on one line. */
@NonNullByDefault
package dev.stet.core.rules.oneliners;

import org.eclipse.jdt.annotation.NonNullByDefault;
