/** Finds and reads the files that hold profiles and settings, and decides which of them count. */
@NonNullByDefault
package dev.stet.core.config;

import org.eclipse.jdt.annotation.NonNullByDefault;
