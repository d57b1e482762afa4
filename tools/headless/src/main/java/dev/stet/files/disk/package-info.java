/** Lists and replaces files. */
@NonNullByDefault
package dev.stet.files.disk;

import org.eclipse.jdt.annotation.NonNullByDefault;
