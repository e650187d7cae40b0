package org.unilr.internal.model.ranking;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.parser.forest.ParseSubset;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;
import org.unilr.testing.Grammars;

/** Checks what works on a packed forest against a list of all its parses. */
class RankingTest {
  private static final CompiledGrammar GRAMMAR =
      Grammars.compile(
          "rows.cfg",
          "S -> S S | S 'b' S | A | S E 'b'\nA -> 'a' | 'b' | 'a' 'b'\nE -> | 'a'",
          TableKind.LALR);

  private static Budget budget() {
    return new Budget(Limits.DEFAULT);
  }

  private static ParseGraph parses(Random random) {
    List<InputWord> words =
        random
            .ints(3 + random.nextInt(3), 0, 2)
            .mapToObj(i -> new InputWord("ab".substring(i, i + 1)))
            .toList();
    return requireNonNull(
        GRAMMAR.phases().findParses(GRAMMAR.lexicon().lookUp(words, budget()), budget()).parses());
  }

  /** Lists every parse below a node as its alternatives. */
  private static List<List<Integer>> all(ParseGraph graph, int node) {
    List<List<Integer>> found = new ArrayList<>();
    if (node < 0) {
      return List.of(List.of());
    }
    for (int at = graph.firstAlternative(node); at < graph.firstAlternative(node + 1); at++) {
      for (List<Integer> left : all(graph, graph.left(at))) {
        for (List<Integer> right : all(graph, graph.right(at))) {
          found.add(Stream.of(List.of(at), left, right).flatMap(List::stream).toList());
        }
      }
    }
    return found;
  }

  private static double score(List<Integer> parse, double[] weights) {
    return parse.stream().mapToDouble(at -> weights[at]).sum();
  }

  private static double[] weights(ParseGraph graph, Random random) {
    return random.doubles(graph.firstAlternative(graph.nodeCount()), -3, 1).toArray();
  }

  @Test
  void parsesComeBestFirstAndEachOnce() {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      ParseGraph graph = parses(random);
      double[] weights = weights(graph, random);
      double[] scores =
          all(graph, graph.root()).stream()
              .mapToDouble(it -> -score(it, weights))
              .sorted()
              .toArray();
      BestFirst best = new BestFirst(graph, at -> weights[at], null);
      for (int rank = 0; rank < scores.length; rank++) {
        assertThat(requireNonNull(best.get(rank, budget())).score())
            .isCloseTo(-scores[rank], within(1e-9));
      }
      assertThat(best.get(scores.length, budget())).isNull();
    }
  }

  @Test
  void probabilitiesSumOverAllParses() {
    Random random = new Random(2);
    for (int round = 0; round < 30; round++) {
      ParseGraph graph = parses(random);
      double[] weights = weights(graph, random);
      List<List<Integer>> parses = all(graph, graph.root());
      double total = parses.stream().mapToDouble(it -> Math.exp(score(it, weights))).sum();
      double[] expected = new double[weights.length];
      parses.forEach(it -> it.forEach(at -> expected[at] += Math.exp(score(it, weights)) / total));
      Probabilities found = new Probabilities(graph, weights);
      assertThat(found.total()).isCloseTo(Math.log(total), within(1e-9));
      assertThat(found.expectations()).containsExactly(expected, within(1e-9));
    }
  }

  private static List<List<Integer>> rulesOfEach(ParseGraph graph) {
    return all(graph, graph.root()).stream()
        .map(it -> it.stream().map(graph::rule).toList())
        .toList();
  }

  @Test
  void aSubsetHasJustTheParsesThatUseItsRules() {
    Random random = new Random(3);
    int empty = 0;
    for (int round = 0; round < 60; round++) {
      ParseGraph graph = parses(random);
      BitSet rules = new BitSet();
      random.ints(1 + round % 2, 1, GRAMMAR.grammar().rules().size()).forEach(rules::set);
      List<List<Integer>> expected =
          rulesOfEach(graph).stream()
              .filter(parse -> parse.stream().anyMatch(rule -> rule >= 0 && rules.get(rule)))
              .toList();
      ParseGraph subset = ParseSubset.using(rules, graph);
      empty += subset == null ? 1 : 0;
      assertThat(subset == null ? List.<List<Integer>>of() : rulesOfEach(subset))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
    assertThat(empty).isBetween(1, 30);
  }
}
