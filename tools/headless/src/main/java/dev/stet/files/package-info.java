/** Finding, configuring, decoding and replacing source files, for the command line and Maven alike. */
@NonNullByDefault
package dev.stet.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
