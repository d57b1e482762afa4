/** The first stage: the rules report the regions to keep. */
@NonNullByDefault
package dev.stet.core.engine.find;

import org.eclipse.jdt.annotation.NonNullByDefault;
