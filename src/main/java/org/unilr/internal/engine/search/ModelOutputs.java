package org.unilr.internal.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.model.network.ContextModel;
import org.unilr.internal.model.network.GrammarContext;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;

/**
 * What the context model has made of some rows of words. They are few, and quicker to compare than
 * to hash.
 */
public final class ModelOutputs {
  private record Input(ContextModel model, List<InputWord> words) {}

  private final List<Input> inputs = new ArrayList<>();
  private final List<SentenceContext> outputs = new ArrayList<>();
  private final @Nullable ModelOutputs readAhead;

  /** Starts with none of its own. Those that were read ahead are shared, and never added to. */
  public ModelOutputs(@Nullable ModelOutputs readAhead) {
    this.readAhead = readAhead;
  }

  SentenceContext of(
      List<InputWord> words, GrammarContext model, List<InputWord> guide, Budget budget) {
    Input input = new Input(model.model(), words);
    if (!inputs.contains(input)) {
      int known = readAhead == null ? -1 : readAhead.inputs.indexOf(input);
      outputs.add(
          known >= 0
              ? requireNonNull(readAhead).outputs.get(known)
              : model.read(List.of(words), guide, budget).get(0));
      inputs.add(input);
    }
    return outputs.get(inputs.indexOf(input));
  }

  void addAll(List<List<InputWord>> sentences, GrammarContext model, Budget budget) {
    outputs.addAll(model.read(sentences, List.of(), budget));
    sentences.forEach(words -> inputs.add(new Input(model.model(), words)));
  }
}
