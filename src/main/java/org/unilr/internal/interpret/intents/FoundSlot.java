package org.unilr.internal.interpret.intents;

import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;

/**
 * A part of a meaning that a slot's pattern has marked.
 *
 * @param span its words, which are none if it is implied
 */
public record FoundSlot(String name, Span span, Value term) {}
