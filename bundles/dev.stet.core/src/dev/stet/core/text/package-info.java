/** The texts that hosts give to the engine, and the edits and answers that they get back. */
@NonNullByDefault
package dev.stet.core.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
