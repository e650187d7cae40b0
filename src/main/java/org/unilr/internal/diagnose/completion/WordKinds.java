package org.unilr.internal.diagnose.completion;

import java.util.HashMap;
import java.util.Map;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;

/** Says what people would call the words of an entry. */
final class WordKinds {
  private static final Map<String, String> NAME_BY_TAG = new HashMap<>();

  static {
    for (String pair :
        ("ADJ=adjective ADP=preposition ADV=adverb AUX=auxiliary CCONJ=conjunction DET=determiner"
                + " INTJ=interjection NOUN=noun NUM=number PART=particle PRON=pronoun PROPN=name"
                + " PUNCT=punctuation SCONJ=conjunction SYM=symbol VERB=verb")
            .split(" ", -1)) {
      NAME_BY_TAG.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
  }

  private WordKinds() {}

  /** It is the vocabulary, the entry's name, or its label. A word inside a rule has no kind. */
  static String of(Grammar grammar, int index, Terminal word) {
    Rule rule = grammar.rule(index);
    if (word.vocabulary() != null) {
      return word.vocabulary();
    }
    if (!rule.isLexical() || rule.mother().name().contains("(")) {
      return "";
    }
    String label = grammar.labelOf(rule);
    return (rule.name().matches("\\w+")
            ? rule.name()
            : NAME_BY_TAG.getOrDefault(label, label.isEmpty() ? rule.mother().name() : label))
        .replace('_', ' ');
  }
}
