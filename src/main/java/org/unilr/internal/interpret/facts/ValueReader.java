package org.unilr.internal.interpret.facts;

import java.util.List;
import java.util.Set;
import org.unilr.internal.grammar.value.Value;

/** Parses a phrase by a grammar of values. */
public interface ValueReader {
  /**
   * A term that stands for a value.
   *
   * @param kind the name of its slot, such as {@code money}
   * @param score the logarithm of its probability
   */
  record Meaning(String kind, Value term, double score) {}

  /** Returns the kinds of value that it knows. */
  Set<String> kinds();

  /** Returns the likeliest meanings of a text, best first. */
  List<Meaning> read(String text);
}
