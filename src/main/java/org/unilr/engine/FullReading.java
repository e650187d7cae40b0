package org.unilr.engine;

import org.jspecify.annotations.Nullable;

/** A parse that has been through phase three, with one of its meanings. */
public record FullReading(ParseTree tree, double score, @Nullable String semantics) {}
