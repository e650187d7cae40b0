package org.unilr.internal.tools.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.tools.conllu.ConlluLine;
import org.unilr.internal.tools.conllu.ConlluReader;
import org.unilr.internal.tools.conllu.ConlluSentence;
import org.unilr.testing.Shared;

/**
 * The facts of english on every third sentence of edited text, which its confidence has not seen.
 */
class FactsOfTreebankTest {
  private static final Map<ConlluSentence, Interpretation> READINGS = new LinkedHashMap<>();

  @BeforeAll
  static void parse() {
    List<ConlluSentence> treebank =
        ConlluReader.readTrees(List.of(Shared.path("data/gum/en_gum-ud-dev.conllu")));
    Analyzer english =
        GrammarStore.analyzer(
            Settings.DEFAULT.with(Setting.GRAMMAR, "english").with(Setting.FRAGMENTS, true),
            Progress.SILENT);
    for (int at = 0; at < treebank.size(); at += 3) {
      ConlluSentence gold = treebank.get(at);
      english.parse(gold.text(false).words()).best(1).forEach(best -> READINGS.put(gold, best));
    }
  }

  @Test
  void nineInTenOfTheSureFactsAreRight() {
    FactEvaluation evaluation = new FactEvaluation();
    READINGS.forEach(evaluation::add);
    String[] sure =
        evaluation
            .figures()
            .lines()
            .filter(line -> line.contains(">= 0.90"))
            .findFirst()
            .orElseThrow()
            .strip()
            .split(" +");
    assertThat(Double.valueOf(sure[2])).as("kept").isGreaterThan(40);
    assertThat(Double.valueOf(sure[3])).as("right").isGreaterThan(90);
  }

  /** A failure lists the lost words by their relations, so that the commonest kind shows. */
  @ParameterizedTest
  @CsvSource({"VERB, 0.03", "NEGATION, 0.05", "NUM, 0.12"})
  void fewWordsReachNoFact(String sort, double mostLost) {
    Map<String, List<String>> lostByRelation = new TreeMap<>();
    int all = 0;
    for (Map.Entry<ConlluSentence, Interpretation> entry : READINGS.entrySet()) {
      List<ConlluLine> words = entry.getKey().words();
      boolean hasClause = words.stream().anyMatch(word -> word.universalTag().matches("VERB|AUX"));
      for (int at = 0; hasClause && at < words.size(); at++) {
        if (sortOf(words, at).equals(sort)) {
          all++;
          if (!reachesFact(
              sort, at, Integer.parseInt(words.get(at).head()) - 1, entry.getValue())) {
            lostByRelation
                .computeIfAbsent(words.get(at).relation(), key -> new ArrayList<>())
                .add(words.get(at).form() + " at " + entry.getKey().place());
          }
        }
      }
    }
    assertThat(all).isGreaterThan(30);
    assertThat(lostByRelation.values().stream().mapToInt(List::size).sum())
        .as("%s", lostByRelation)
        .isLessThan((int) (mostLost * all) + 1);
  }

  /** "Including" is a preposition, "[12]" a reference, and "United" a part of a name. */
  private static String sortOf(List<ConlluLine> words, int at) {
    ConlluLine word = words.get(at);
    if (word.relation().matches("case|mark|fixed|discourse|reparandum|dep")
        || (word.relation().equals("amod") && word.form().matches("\\p{Lu}.*"))
        || (at > 0 && words.get(at - 1).form().equals("["))) {
      return "";
    }
    return word.lemma().matches("not|never|no") ? "NEGATION" : word.universalTag();
  }

  private static boolean reachesFact(String sort, int word, int head, Interpretation reading) {
    BiPredicate<Span, Integer> has =
        (words, token) -> reading.tree().excerpt(words).tokens().contains(token);
    for (FoundFact fact : reading.facts()) {
      boolean isInRole = fact.roles().stream().anyMatch(role -> has.test(role.span(), word));
      boolean reaches =
          switch (sort) {
            case "VERB" -> has.test(fact.span(), word);
            // A negation in the clause of a role must reach that clause's own fact.
            case "NEGATION" ->
                fact.roles().stream()
                        .anyMatch(role -> role.fact() == null && has.test(role.span(), word))
                    || (fact.under().contains("not") && Math.abs(fact.span().start() - head) <= 3);
            default -> isInRole || has.test(fact.span(), word);
          };
      if (reaches) {
        return true;
      }
    }
    return false;
  }
}
