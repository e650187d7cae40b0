package org.unilr.internal.parser.phase3;

import org.unilr.internal.grammar.value.Span;

/** A name for the words behind a part of a meaning: a slot, a predicate or a role. */
public record NamedSpan(String name, Span span) {}
