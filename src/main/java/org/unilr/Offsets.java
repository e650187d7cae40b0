package org.unilr;

/**
 * A stretch of a text, counted in {@code char}s as {@link String#substring(int, int)} does.
 *
 * @param begin the offset of its first character
 * @param end the offset after its last
 */
public record Offsets(int begin, int end) {}
