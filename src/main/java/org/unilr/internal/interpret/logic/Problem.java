package org.unilr.internal.interpret.logic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.interpret.facts.Facts;
import org.unilr.internal.support.collect.Lazy;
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
   * Takes the readings of each sentence, best first. All must have meanings.
   *
   * @throws org.unilr.internal.support.limit.LimitException if a formula grows too large
   */
  public static Problem of(
      List<List<Interpretation>> given, List<List<Interpretation>> claimed, Knowledge knowledge) {
    return deep(
        () -> {
          List<Interpretation> chosen =
              Parallels.choose(
                  Stream.concat(given.stream(), claimed.stream()).toList(),
                  reading -> translate(reading, new Discourse(knowledge::isNoun)).closed());
          List<Interpretation> premises = chosen.subList(0, given.size());
          List<Interpretation> hypothesis = chosen.subList(given.size(), chosen.size());
          Discourse discourse = new Discourse(knowledge::isNoun);
          List<Formula> formulas = new ArrayList<>();
          premises.forEach(premise -> formulas.add(translate(premise, discourse).body()));
          String lines = lines("premise", formulas);
          discourse.standsApart = true;
          Box claim = new Box(null);
          hypothesis.forEach(sentence -> claim.absorb(translate(sentence, discourse)));
          formulas.add(claim.closed());
          return new Problem(
              lines, lines("knowledge", knowledge.about(formulas)), Tptp.write(claim.closed()));
        });
  }

  /** Returns the closed formula of a reading that has a meaning, with the same limit. */
  public static String formula(Interpretation reading) {
    return deep(() -> Tptp.write(translate(reading, new Discourse(words -> false)).closed()));
  }

  private static <T> T deep(Supplier<T> work) {
    return DeepStack.call(DEPTH, work);
  }

  private static Box translate(Interpretation reading, Discourse discourse) {
    Declarations declared =
        reading.tree().read((root, grammar, words, depth) -> grammar.declarations());
    Forms forms = new Forms(declared.semantics(), declared.logic());
    Lazy<Facts> facts = requireNonNull(reading.statements());
    return new Translator(
            forms, discourse, phrase -> pronoun -> facts.get().agrees(pronoun, phrase))
        .sentence(requireNonNull(reading.meaning()));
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
