package dev.stet.core.text;

import java.util.List;

/**
 * The removal of needless markers or empty comments.
 *
 * @param removed how many go; an off and an on tag count as one
 * @param needed  how many stay
 */
public record Untagging(List<Edit> edits, int removed, int needed) {
}
