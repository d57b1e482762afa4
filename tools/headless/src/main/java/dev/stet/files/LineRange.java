package dev.stet.files;

/** Lines counted from 1, both ends included. */
public record LineRange(int first, int last) {
}
