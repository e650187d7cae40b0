package org.unilr.internal.diagnose.explanation;

import java.util.List;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;

/**
 * Two values of a feature that a rule cannot unify.
 *
 * @param wanted the value that an earlier daughter has brought or, if none has, the rule's own
 * @param found the value of the daughter that does not fit
 */
public record Clash(Rule rule, String feature, Side wanted, Side found, boolean isRulesOwn) {
  /** A value, with the words and the whole category that it belongs to. */
  public record Side(String value, Span words, String category) {}

  public String describe(List<InputWord> words) {
    return "feature clash in %s: %s is %s %s but %s in %s"
        .formatted(
            rule.describe(),
            feature,
            wanted.value,
            (isRulesOwn ? "in the rule for " : "in ") + quoted(wanted.words, words),
            found.value,
            quoted(found.words, words));
  }

  String plainly(List<InputWord> words) {
    return isRulesOwn || wanted.words.isEmpty() || found.words.isEmpty()
        ? quoted(found.words.isEmpty() ? new Span(0, words.size()) : found.words, words)
            + " does not fit here"
        : quoted(found.words, words) + " does not go with " + quoted(wanted.words, words);
  }

  /** Quotes words with their positions, which count from 1. */
  static String quoted(Span span, List<InputWord> words) {
    if (span.start() == span.end()) {
      return "the gap after position "
          + (span.start() == 0 ? 0 : InputWord.position(words, span.start() - 1));
    }
    return Words.quoted(InputWord.text(words.subList(span.start(), span.end())))
        + " ("
        + InputWord.position(words, span.start())
        + (span.end() - span.start() > 1 ? "-" + InputWord.position(words, span.end() - 1) : "")
        + ")";
  }
}
