/** Names files in messages and patterns. */
@NonNullByDefault
package dev.stet.core.disk;

import org.eclipse.jdt.annotation.NonNullByDefault;
