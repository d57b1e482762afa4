/** Works a profile out from a sample of a team's code. */
@NonNullByDefault
package dev.stet.cli.init.inference;

import org.eclipse.jdt.annotation.NonNullByDefault;
