package org.unilr.internal.interpret.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.input.segmentation.Excerpt;
import org.unilr.internal.interpret.form.Factuality;
import org.unilr.internal.interpret.form.Words;
import org.unilr.internal.model.network.Names;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.model.ranking.ArcProbabilities;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.Derivation;

/** What facts need to know of the parse behind a form. Positions count words. */
public interface Syntax extends Words {
  Derivation derivation();

  Grammar grammar();

  /** Returns an arc for each word, with its rule's first label; none if there are no heads. */
  List<Dependencies.Arc> arcs();

  /** Returns the probabilities of arcs among the sentence's parses. */
  ArcProbabilities forest();

  /** Returns the probability of this parse among the sentence's. */
  double probability();

  /** Returns what a context model predicts for the sentence, if there is one. */
  @Nullable SentenceContext context();

  /** Returns the named entities: those of an earlier component, or else the context model's. */
  List<Names.Name> names();

  FragmentLinks fragmentLinks();

  Excerpt excerpt(Span words);

  /**
   * Returns the meanings that the grammar of values gives some words; null without that grammar.
   */
  @Nullable List<ValueReader.Meaning> valueMeanings(Span words);

  /** Returns the value of a term, or null if it has none but its words. */
  @Nullable Object value(Value term, Factuality.Direction direction);

  /** Returns the arcs of the whole sentence: the parse's own, or those that join its fragments. */
  default List<Dependencies.Arc> joinedArcs() {
    List<Dependencies.Arc> joining = fragmentLinks().arcs();
    return joining.isEmpty() ? arcs() : joining;
  }

  default int length() {
    return derivation().end();
  }

  default Semantics semantics() {
    return grammar().declarations().semantics();
  }
}
