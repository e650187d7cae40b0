package org.unilr.internal.engine.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.model.network.GrammarContext;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;
import static java.util.Objects.requireNonNull;

/** What the context model has made of some rows of words. They are few, and quicker to compare than to hash. */
public final class ModelOutputs {
  private final List<List<InputWord>> inputs = new ArrayList<>();
  private final List<SentenceContext> outputs = new ArrayList<>();
  private final @Nullable ModelOutputs readAhead;

  /** Starts with none of its own. Those that were read ahead are shared, and never added to. */
  public ModelOutputs(@Nullable ModelOutputs readAhead) {
    this.readAhead = readAhead;
  }

  SentenceContext of(List<InputWord> words, GrammarContext model, List<InputWord> guide, Budget budget) {
    if (!inputs.contains(words)) {
      int known = readAhead == null ? -1 : readAhead.inputs.indexOf(words);
      outputs.add(known >= 0 ? requireNonNull(readAhead).outputs.get(known) : model.read(List.of(words), guide, budget).get(0));
      inputs.add(words);
    }
    return outputs.get(inputs.indexOf(words));
  }

  void addAll(List<List<InputWord>> sentences, GrammarContext model, Budget budget) {
    outputs.addAll(model.read(sentences, List.of(), budget));
    inputs.addAll(sentences);
  }
}
