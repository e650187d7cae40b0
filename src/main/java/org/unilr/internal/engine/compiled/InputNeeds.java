package org.unilr.internal.engine.compiled;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Values;

/**
 * What a grammar asks of its input besides the words.
 *
 * @param vocabularies the names of those that it takes
 * @param surface whether it looks at the text as it was typed, for free text or vocabularies
 */
public record InputNeeds(boolean tags, boolean lemmas, Set<String> vocabularies, boolean surface) {
  static InputNeeds of(Grammar grammar) {
    Set<String> vocabularies = new TreeSet<>();
    for (Rule rule : grammar.rules()) {
      for (Daughter daughter : rule.daughters()) {
        if (daughter.element() instanceof Terminal word && word.vocabulary() != null) {
          vocabularies.add(word.vocabulary());
        }
      }
    }
    boolean tags = grammar.looksAt(Terminal.Property.TAG);
    return new InputNeeds(
        tags,
        grammar.looksAt(Terminal.Property.LEMMA)
            || (tags && grammar.rules().stream().anyMatch(InputNeeds::meansLemmaOfPattern)),
        Collections.unmodifiableSet(vocabularies),
        !vocabularies.isEmpty()
            || grammar.rules().stream().anyMatch(rule -> means(rule, SemanticRule.TEXT)));
  }

  private static boolean meansLemmaOfPattern(Rule rule) {
    return rule.isLexical()
        && rule.daughters().stream()
            .anyMatch(
                daughter -> daughter.element() instanceof Terminal word && word.stem() == null)
        && means(rule, SemanticRule.LEMMA);
  }

  private static boolean means(Rule rule, Value placeholder) {
    return rule.meanings().stream()
        .anyMatch(meaning -> Values.contains(meaning.result(), placeholder::equals));
  }
}
