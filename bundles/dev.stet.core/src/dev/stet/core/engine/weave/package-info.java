/** The fourth stage: the kept text and the stock formatter's are written as one. */
@NonNullByDefault
package dev.stet.core.engine.weave;

import org.eclipse.jdt.annotation.NonNullByDefault;
