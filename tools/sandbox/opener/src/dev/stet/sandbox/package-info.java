/** Prepares the sandbox's workspace. No part of Stet's feature. */
@NonNullByDefault
package dev.stet.sandbox;

import org.eclipse.jdt.annotation.NonNullByDefault;
