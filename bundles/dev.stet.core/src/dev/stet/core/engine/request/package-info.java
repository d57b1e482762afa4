/** What a caller asks for, and the edits that it gets. */
@NonNullByDefault
package dev.stet.core.engine.request;

import org.eclipse.jdt.annotation.NonNullByDefault;
