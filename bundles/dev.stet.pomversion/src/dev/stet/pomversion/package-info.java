/** The template variable {@code pom_version}. It needs neither Stet's formatter nor m2e. */
@NonNullByDefault
package dev.stet.pomversion;

import org.eclipse.jdt.annotation.NonNullByDefault;
