/** Takes out the off and on tags and the markers that the rules have made needless. */
@NonNullByDefault
package dev.stet.core.untag;

import org.eclipse.jdt.annotation.NonNullByDefault;
