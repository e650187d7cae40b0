package org.unilr.internal.interpret.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.input.segmentation.Excerpt;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.Derivation;

/** What facts need to know of the parse behind a form. Positions count words. */
public interface Syntax {
  Derivation derivation();

  Grammar grammar();

  /**
   * Returns the probability, among the sentence's parses, that two stretches are linked as here.
   */
  double chanceOfLink(Span predicate, Span phrase);

  /** Returns the arcs by which a model joins fragments, or none if this is a whole parse. */
  List<Dependencies.Arc> coverArcs();

  /** Returns how sure the model is of one of those arcs. */
  double chanceOfCoverArc(int word);

  String word(int position);

  String lemma(int word);

  Excerpt excerpt(Span words);

  /** Returns the value of a term, or null if it has none but its words. */
  @Nullable Object value(Value term, boolean isPast);
}
