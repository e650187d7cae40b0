package org.unilr.internal.interpret.logic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.unilr.internal.interpret.logic.Formula.Literal;
import org.unilr.internal.interpret.logic.Formula.Thing;

/**
 * Chooses a reading of each sentence of a problem, so that the same words are read alike where the
 * ranking is in doubt. It does not look at what could be proved.
 */
final class ReadingChoice {
  /** How far a reading's score may lie under the best. */
  private static final double MARGIN = 4;

  /** What a relation that both sentences have adds to a score. */
  private static final double BONUS = 2;

  /** A reading, its relations, and those of its sentence's best reading. */
  private record Option(ScoredForm reading, Set<List<Object>> relations, Set<List<Object>> usual) {
    /** Two unlikely readings gain nothing by being wrong alike. */
    double worth(Option other) {
      return reading.score()
          + BONUS
              * relations.stream()
                  .filter(other.relations::contains)
                  .filter(it -> usual.contains(it) || other.usual.contains(it))
                  .count();
    }
  }

  private ReadingChoice() {}

  /**
   * Returns a reading for each sentence.
   *
   * @param sentences the readings of each, best first. The last sentence is the one to compare with
   */
  static List<ScoredForm> choose(
      List<List<ScoredForm>> sentences, Function<ScoredForm, Formula> formulas) {
    List<List<Option>> others = new ArrayList<>();
    for (List<ScoredForm> readings : sentences) {
      Set<List<Object>> usual = relations(formulas.apply(readings.get(0)));
      others.add(
          readings.stream()
              .filter(reading -> reading.score() >= readings.get(0).score() - MARGIN)
              .map(reading -> new Option(reading, relations(formulas.apply(reading)), usual))
              .toList());
    }
    Option last =
        others.remove(others.size() - 1).stream()
            .max(
                Comparator.comparingDouble(
                    own ->
                        own.reading.score()
                            + others.stream().mapToDouble(it -> closest(it, own).worth(own)).sum()))
            .orElseThrow();
    List<ScoredForm> chosen = new ArrayList<>();
    others.forEach(options -> chosen.add(closest(options, last).reading));
    chosen.add(last.reading);
    return chosen;
  }

  private static Option closest(List<Option> options, Option other) {
    return options.stream().max(Comparator.comparingDouble(it -> it.worth(other))).orElseThrow();
  }

  /** Returns the literals, with the first word that is said of a variable in its place. */
  private static Set<List<Object>> relations(Formula formula) {
    Map<Thing, String> words = new HashMap<>();
    formula
        .literals()
        .filter(literal -> literal.symbol().arity() == 1)
        .forEach(
            it ->
                words.putIfAbsent(
                    it.arguments().get(it.arguments().size() - 1), it.symbol().word()));
    Set<List<Object>> found = new HashSet<>();
    for (Literal literal : formula.literals().toList()) {
      found.add(
          List.of(
              literal.symbol(),
              literal.arguments().stream()
                  .map(thing -> thing.isVariable() ? words.getOrDefault(thing, "") : thing.name())
                  .toList()));
    }
    return found;
  }
}
