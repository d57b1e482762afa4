/** How well Stet tells layouts from slips, on real code and beside the stock formatter. */
@NonNullByDefault
package dev.stet.benchmark.scores;

import org.eclipse.jdt.annotation.NonNullByDefault;
