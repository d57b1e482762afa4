/** What is laid out inside comments. */
@NonNullByDefault
package dev.stet.core.rules.comments;

import org.eclipse.jdt.annotation.NonNullByDefault;
