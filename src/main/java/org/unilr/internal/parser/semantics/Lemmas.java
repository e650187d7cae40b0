package org.unilr.internal.parser.semantics;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.support.text.InputWord;

/** Finds the lemmas of a derivation's words. */
public final class Lemmas {
  private Lemmas() {}

  /**
   * Returns a word's lemma: the stem that the grammar gives, else the lemmatizer's, else the word.
   *
   * @param terminal what matched the word, if that is known
   */
  public static String of(@Nullable Terminal terminal, InputWord word) {
    if (terminal != null && terminal.stem() != null) {
      return terminal.stem();
    }
    for (Terminal.Test test : terminal == null ? List.<Terminal.Test>of() : terminal.tests()) {
      for (String regex :
          test.property() == Terminal.Property.REGEX ? test.values() : List.<String>of()) {
        Matcher match =
            regex.contains("(?<" + Terminal.LEMMA_GROUP + ">")
                ? Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS).matcher(word.text())
                : null;
        if (match != null && match.matches() && match.group(Terminal.LEMMA_GROUP) != null) {
          return match.group(Terminal.LEMMA_GROUP);
        }
      }
    }
    return word.lemma().isEmpty()
            || (terminal != null && terminal.looksAt(Terminal.Property.ENTITY))
        ? word.text()
        : word.lemma();
  }

  /** Returns the terminal of an entry, or of a rule, that matched one of its own words. */
  public static Terminal terminalOf(Rule rule, Derivation derivation, int position) {
    List<Daughter> terminals = rule.daughters();
    for (int i = 0; i < derivation.daughters().size(); i++) {
      if (position < derivation.daughters().get(i).end()) {
        return (Terminal) terminals.get(i).element();
      }
    }
    if (terminals.size() == derivation.end() - derivation.start()) {
      return (Terminal) terminals.get(position - derivation.start()).element();
    }
    // Only a named entity covers several words.
    return terminals.stream()
        .map(daughter -> (Terminal) daughter.element())
        .filter(terminal -> terminal.looksAt(Terminal.Property.ENTITY))
        .findFirst()
        .orElseThrow();
  }
}
