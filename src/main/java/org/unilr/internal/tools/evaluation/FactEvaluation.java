package org.unilr.internal.tools.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.grammar.rule.FactRules;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.tools.conllu.ConlluSentence;

/** Compares facts with a treebank: how often they are right at each level of confidence. */
public final class FactEvaluation {
  private static final double[] LEVELS = {0, 0.5, 0.7, 0.8, 0.9, 0.95};

  private final List<FoundFact> facts = new ArrayList<>();
  private final BitSet isRight = new BitSet();

  /** Judges the facts that have roles. */
  public void add(ConlluSentence gold, Interpretation reading) {
    GoldTree tree = new GoldTree(gold);
    Function<Span, Span> tokens = words -> reading.tree().excerpt(words).tokens();
    for (FoundFact fact : reading.facts()) {
      if (!fact.roles().isEmpty()) {
        int predicate = tokens.apply(fact.span()).start();
        isRight.set(
            facts.size(),
            fact.roles().stream()
                .allMatch(role -> tree.fits(predicate, tokens.apply(role.span()), fact.kind())));
        facts.add(fact);
      }
    }
  }

  public String figures() {
    StringBuilder text = new StringBuilder("\nfacts: " + facts.size() + "\n");
    text.append("confidence   kept  right  mean confidence\n");
    for (double level : LEVELS) {
      int[] kept =
          IntStream.range(0, facts.size())
              .filter(at -> facts.get(at).confidence() >= level)
              .toArray();
      text.append(
          String.format(
              Locale.ROOT,
              "   >= %.2f  %5.1f  %5.1f  %5.1f\n",
              level,
              100.0 * kept.length / Math.max(1, facts.size()),
              100.0 * Arrays.stream(kept).filter(isRight::get).count() / Math.max(1, kept.length),
              100
                  * Arrays.stream(kept)
                      .mapToDouble(at -> facts.get(at).confidence())
                      .average()
                      .orElse(0)));
    }
    return text.toString();
  }

  /** Returns the declarations that calibrate the confidence best for this treebank. */
  public String weights() {
    FactRules.Evidence[] kinds = FactRules.Evidence.values();
    List<double[]> rows =
        facts.stream()
            .map(fact -> Arrays.stream(kinds).mapToDouble(fact.evidence()::get).toArray())
            .toList();
    double[] weights = LogisticRegression.fit(rows, isRight, kinds.length);
    return Arrays.stream(kinds)
        .map(
            kind ->
                String.format(
                    Locale.ROOT,
                    ":- confidence(%s, %.3f).\n",
                    kind.written(),
                    weights[Arrays.asList(kinds).indexOf(kind)]))
        .collect(Collectors.joining("", "\nweights that fit:\n", ""));
  }
}
