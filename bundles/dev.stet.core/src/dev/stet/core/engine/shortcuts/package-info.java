/** What only saves time. The result is the same without each of them. */
@NonNullByDefault
package dev.stet.core.engine.shortcuts;

import org.eclipse.jdt.annotation.NonNullByDefault;
