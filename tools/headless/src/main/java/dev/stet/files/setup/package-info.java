/** Sets a folder up for a team: finds or works out its profile, and writes its settings. */
@NonNullByDefault
package dev.stet.files.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
