package org.unilr.internal.parser.phase3;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.rule.WordList;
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
  public static String of(@Nullable Terminal terminal, InputWord word, Grammar grammar) {
    if (terminal == null) {
      return word.lemma().isEmpty() ? word.text() : word.lemma();
    }
    if (terminal.stem() != null) {
      return terminal.stem();
    }
    for (Terminal.Test test : terminal.tests()) {
      Optional<String> found =
          switch (test.property()) {
            case REGEX ->
                group(Terminal.LEMMA_GROUP, test, word)
                    .or(
                        () ->
                            word.lemma().isEmpty()
                                ? group(Terminal.STEM_GROUP, test, word)
                                : Optional.empty());
            case LISTED -> listedLemma(test, word, grammar);
            default -> Optional.empty();
          };
      if (found.isPresent()) {
        return found.get();
      }
    }
    return word.lemma().isEmpty() || terminal.looksAt(Terminal.Property.ENTITY)
        ? word.text()
        : word.lemma();
  }

  private static Optional<String> group(String name, Terminal.Test test, InputWord word) {
    return test.values().stream()
        .filter(regex -> regex.contains("(?<" + name + ">"))
        .map(regex -> Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS).matcher(word.text()))
        .filter(Matcher::matches)
        .map(match -> match.group(name))
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Of several that fit, the lemmatizer's is taken, or else the first. */
  private static Optional<String> listedLemma(Terminal.Test test, InputWord word, Grammar grammar) {
    List<String> lemmas =
        WordList.of(grammar.declarations().lexis().wordLists(), word.text()).stream()
            .filter(listing -> listing.classes().containsAll(test.values()))
            .map(WordList.Listing::lemma)
            .toList();
    return lemmas.contains(word.lemma()) ? Optional.of(word.lemma()) : lemmas.stream().findFirst();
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
    // Only a named entity or the phrase of a vocabulary covers several words.
    return terminals.stream()
        .map(daughter -> (Terminal) daughter.element())
        .filter(
            terminal -> terminal.looksAt(Terminal.Property.ENTITY) || terminal.vocabulary() != null)
        .findFirst()
        .orElseThrow();
  }
}
