package dev.stet.core.rules;

/** A laid-out stretch of a comment's words, by positions in them. */
record Passage(int start, int end, String reason) {
}
