/** Offers to switch Stet on in projects, and keeps those below a {@code stet.properties} in step with it. */
@NonNullByDefault
package dev.stet.ui.projects;

import org.eclipse.jdt.annotation.NonNullByDefault;
