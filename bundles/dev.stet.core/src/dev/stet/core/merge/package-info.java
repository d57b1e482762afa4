/** Merges two versions of a file with white space set aside, and gives the result its layout. */
@NonNullByDefault
package dev.stet.core.merge;

import org.eclipse.jdt.annotation.NonNullByDefault;
