package dev.stet.core.salvage;

import org.eclipse.jdt.annotation.Nullable;

import dev.stet.core.text.Refusal;

/**
 * A member, import or type of a file, by its tokens.
 *
 * @param fault       why it cannot be formatted; null if it can
 * @param placeholder valid code that has the same blank lines round it, and is a sibling to the same neighbours
 */
public record Member(int first, int last, @Nullable Refusal fault, String placeholder) {
}
