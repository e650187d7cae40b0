package org.unilr.internal.tools.training;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.tools.conllu.ConlluSentence;

/** Learns which tags the words of each lexical category have, for grammars that do not say. */
public final class CategoryTags {
  private static final int ROUNDS = 10;

  /** A tag counts for a category if so many of its words have it. */
  private static final double LEAST_SHARE = 0.03;

  private record Sighting(Set<String> categories, String tag) {}

  private CategoryTags() {}

  /**
   * A word of several categories is shared out among them by how well its tag fits each, round
   * after round.
   */
  public static Map<String, List<String>> learn(
      List<ConlluSentence> treebank, CompiledGrammar grammar) {
    Map<Sighting, Integer> counts = sightings(treebank, grammar);
    Map<String, Map<String, Double>> shares = Map.of();
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, Map<String, Double>> earlier = shares;
      Map<String, Map<String, Double>> next = new TreeMap<>();
      counts.forEach(
          (seen, count) -> {
            ToDoubleFunction<String> fit =
                category ->
                    earlier.getOrDefault(category, Map.of()).getOrDefault(seen.tag, 1.0)
                        + Double.MIN_NORMAL;
            double total = seen.categories.stream().mapToDouble(fit).sum();
            seen.categories.forEach(
                category ->
                    next.computeIfAbsent(category, key -> new TreeMap<>())
                        .merge(seen.tag, count * fit.applyAsDouble(category) / total, Double::sum));
          });
      for (Map<String, Double> byTag : next.values()) {
        double total = byTag.values().stream().mapToDouble(Double::doubleValue).sum();
        byTag.replaceAll((tag, count) -> count / total);
      }
      shares = next;
    }
    Map<String, List<String>> tags = new TreeMap<>();
    shares.forEach(
        (category, byTag) ->
            tags.put(
                category,
                byTag.entrySet().stream()
                    .filter(share -> share.getValue() >= LEAST_SHARE)
                    .map(Map.Entry::getKey)
                    .toList()));
    return tags;
  }

  private static Map<Sighting, Integer> sightings(
      List<ConlluSentence> treebank, CompiledGrammar grammar) {
    Map<Sighting, Integer> counts = new LinkedHashMap<>();
    Map<String, Set<String>> categoriesByForm = new HashMap<>();
    for (ConlluSentence sentence : treebank) {
      Iterator<String> tags = sentence.tags().iterator();
      for (String form : sentence.forms()) {
        counts.merge(
            new Sighting(
                categoriesByForm.computeIfAbsent(form, word -> categories(word, grammar)),
                Words.split(tags.next()).get(0)),
            1,
            Integer::sum);
      }
    }
    return counts;
  }

  private static Set<String> categories(String word, CompiledGrammar grammar) {
    return grammar
        .lexicon()
        .lookUp(List.of(new InputWord(word)), new Budget(Limits.DEFAULT))
        .startingAt(0)
        .stream()
        .flatMap(edge -> edge.group().entries().stream())
        .map(entry -> grammar.grammar().rule(entry).mother().writtenName())
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
