/** What every rule reads and reports. Nothing here knows a rule. */
@NonNullByDefault
package dev.stet.core.rules.shared;

import org.eclipse.jdt.annotation.NonNullByDefault;
