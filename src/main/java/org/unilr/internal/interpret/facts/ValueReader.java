package org.unilr.internal.interpret.facts;

import java.util.List;
import org.unilr.internal.grammar.value.Value;

/** Parses a phrase by a grammar of values. */
public interface ValueReader {
  /** A term that stands for a value, with the logarithm of its probability. */
  record Meaning(Value term, double score) {}

  /** Returns the likeliest meanings of a text, best first. */
  List<Meaning> read(String text);
}
