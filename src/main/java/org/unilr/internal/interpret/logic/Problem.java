package org.unilr.internal.interpret.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unilr.internal.interpret.form.ScopedForm;
import org.unilr.internal.support.limit.DeepStack;

/**
 * Premises and a hypothesis in TPTP.
 *
 * @param premises a line for each
 * @param knowledge a line for each axiom that bears on the problem
 * @param hypothesis a formula
 */
public record Problem(String premises, String knowledge, String hypothesis) {
  /** How many readings of a sentence are worth giving. */
  public static final int READINGS = 8;

  /** A continuation goes deeper with each step, and a step has many frames. */
  private static final int DEPTH = 4 * Translator.MOST_STEPS;

  /**
   * Translates premises and a hypothesis.
   *
   * @param given the readings of each premise, best first
   * @param claimed those of each sentence of the hypothesis
   * @throws org.unilr.internal.support.limit.LimitException if a formula grows too large
   */
  public static Problem of(
      List<List<ScoredForm>> given, List<List<ScoredForm>> claimed, Knowledge knowledge) {
    return deep(
        () -> {
          List<ScoredForm> chosen =
              ReadingChoice.choose(
                  Stream.concat(given.stream(), claimed.stream()).toList(),
                  reading ->
                      Translator.translate(reading.form(), new Discourse(knowledge::isNoun))
                          .closed());
          List<ScoredForm> premises = chosen.subList(0, given.size());
          List<ScoredForm> hypothesis = chosen.subList(given.size(), chosen.size());
          Discourse discourse = new Discourse(knowledge::isNoun);
          List<Formula> formulas = new ArrayList<>();
          premises.forEach(
              premise -> formulas.add(Translator.translate(premise.form(), discourse).body()));
          String lines = lines("premise", formulas);
          discourse.startHypothesis();
          Box claim = new Box(null);
          hypothesis.forEach(
              sentence -> claim.absorb(Translator.translate(sentence.form(), discourse)));
          formulas.add(claim.closed());
          return new Problem(
              lines, lines("knowledge", knowledge.about(formulas)), Tptp.write(claim.closed()));
        });
  }

  /** Returns the closed formula of one sentence, with the same limit. */
  public static String formula(ScopedForm form) {
    return deep(
        () -> Tptp.write(Translator.translate(form, new Discourse(words -> false)).closed()));
  }

  private static <T> T deep(Supplier<T> work) {
    return DeepStack.call(DEPTH, work);
  }

  private static String lines(String name, List<Formula> formulas) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < formulas.size(); at++) {
      text.append(line(name + (at + 1), "axiom", Tptp.write(formulas.get(at))));
    }
    return text.toString();
  }

  public static String line(String name, String role, String formula) {
    return "fof(" + name + ", " + role + ", " + formula + ").\n";
  }

  public Problem withoutPremises() {
    return new Problem("", knowledge, hypothesis);
  }

  /** Returns the problem whose conjecture is the hypothesis, or else its denial. */
  public String text(boolean affirmed) {
    return premises
        + knowledge
        + line("hypothesis", "conjecture", (affirmed ? "" : "~ ") + hypothesis);
  }
}
