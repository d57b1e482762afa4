/** The second stage: regions become flags on tokens and gaps. */
@NonNullByDefault
package dev.stet.core.engine.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
