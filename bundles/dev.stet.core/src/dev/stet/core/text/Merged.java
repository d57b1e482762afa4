package dev.stet.core.text;

/** The result of a merge, with git's markers around each of its conflicts. */
public record Merged(String text, int conflicts) {
}
