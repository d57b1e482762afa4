/** A language server that formats, for editors that have no JDT. */
@NonNullByDefault
package dev.stet.cli.lsp;

import org.eclipse.jdt.annotation.NonNullByDefault;
