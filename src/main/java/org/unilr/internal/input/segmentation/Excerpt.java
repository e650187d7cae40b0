package org.unilr.internal.input.segmentation;

import org.unilr.internal.grammar.value.Span;

/**
 * Where some words lie in the input.
 *
 * @param tokens the tokens that they overlap
 * @param begin their offset in the text, which may be inside a token
 */
public record Excerpt(Span tokens, int begin, int end, String text) {}
