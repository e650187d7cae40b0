package org.unilr.internal.interpret.facts;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.input.segmentation.Excerpt;
import org.unilr.internal.interpret.form.Factuality;
import org.unilr.internal.interpret.form.Words;
import org.unilr.internal.parser.forest.Derivation;

/** What facts need to know of the parse behind a form. Positions count words. */
public interface Syntax extends Words {
  Derivation derivation();

  Grammar grammar();

  /** Returns the probability, among the sentence's parses, that two spans are linked as here. */
  double linkProbability(Span predicate, Span phrase);

  FragmentLinks fragmentLinks();

  /** Returns how sure the model is of the arc by which it joins a word to another fragment. */
  double fragmentArcProbability(int word);

  Excerpt excerpt(Span words);

  /** Returns the value of a term, or null if it has none but its words. */
  @Nullable Object value(Value term, Factuality.Direction direction);
}
