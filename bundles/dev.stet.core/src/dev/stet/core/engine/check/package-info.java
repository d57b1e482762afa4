/** The last stage: the result has the same code, stays on a second run, and spares what is not selected. */
@NonNullByDefault
package dev.stet.core.engine.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
