package org.unilr.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.grammar.SemanticRule;
import org.unilr.text.InputWord;
import org.unilr.text.Words;

/** Says in one line why a sentence has no parse. Positions count from 1. */
final class Failures {
  static final String CLASH = "the words fit the rules, but their features clash";

  private Failures() {}

  static String unknownWord(CompiledGrammar grammar, List<InputWord> words, int position) {
    InputWord word = words.get(position);
    String message = "unknown word " + Words.quoted(word.text()) + " at position " + (position + 1);
    if (grammar.usesTags() && word.tag().isEmpty()) {
      return message
          + "; the grammar also takes words by tag, so add a part-of-speech tagger before the"
          + " parser";
    }
    if (grammar.usesLemmas() && word.lemma().isEmpty()) {
      return message
          + "; the grammar also takes words by lemma, so add a lemmatizer before the parser";
    }
    return message;
  }

  static String stopped(List<InputWord> words, int position) {
    if (words.isEmpty()) {
      return "the sentence is empty";
    }
    return position < words.size()
        ? "parsing stopped at "
            + Words.quoted(words.get(position).text())
            + ", position "
            + (position + 1)
        : "the sentence ends too early";
  }

  static String meaningless(@Nullable SemanticRule lastFailed) {
    String message = "every parse fails in the semantic rules";
    return lastFailed == null
        ? message
        : message + ", such as the one at " + lastFailed.place().fileAndLine();
  }
}
