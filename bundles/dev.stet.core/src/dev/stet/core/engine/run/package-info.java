/** The third stage: the stock formatter runs on a stand-in. */
@NonNullByDefault
package dev.stet.core.engine.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
