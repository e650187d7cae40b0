package org.unilr.internal.interpret.extraction;

import java.util.Map;
import java.util.function.Supplier;
import org.unilr.internal.interpret.events.Examples;
import org.unilr.internal.interpret.facts.Facts;
import org.unilr.internal.interpret.facts.Syntax;
import org.unilr.internal.interpret.form.ScopedForm;
import org.unilr.internal.interpret.mentions.Mentions;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.DeepStack;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/**
 * What one reading gives without the text around it. Any thread can work that out.
 *
 * @param depth how deep its meaning may nest
 */
public record Extractor(
    Syntax syntax, Facts facts, Mentions mentions, Examples examples, int depth) {
  public static Extractor of(
      ScopedForm form,
      Syntax syntax,
      Map<String, PhraseIndex> vocabularies,
      Examples examples,
      int depth) {
    Facts facts = new Facts(form, syntax);
    return new Extractor(
        syntax, facts, new Mentions(form, syntax, facts, vocabularies), examples, depth);
  }

  /** Does the work now, so that less is left for the thread that takes the sentences in order. */
  public void prepare(boolean withMentions) {
    deep(() -> withMentions ? mentions.all() : facts.statements()).get();
  }

  <T> Lazy<T> deep(Supplier<T> work) {
    return new Lazy<>(() -> DeepStack.call(depth, work));
  }
}
