package dev.stet.core.text;

import java.util.List;

/**
 * Why the code or comment at one line is kept or not.
 *
 * @param first    its first line, counted from 1
 * @param headline what it is, and whether it is kept
 * @param details  the evidence and the advice, one sentence each
 */
public record LineExplanation(int first, int last, String headline, List<String> details, boolean losesLayout) {
}
