package org.unilr.internal.parser.phase1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ForestComponents;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;
import org.unilr.testing.Grammars;

class GlrParserTest {
  private CompiledGrammar grammar;
  private GlrParser parser;

  private void use(String name, String text) {
    grammar = Grammars.compile(name, text, TableKind.LALR);
    parser = new GlrParser(grammar.table(), grammar.ruleSignatures());
  }

  private Lattice words(String sentence) {
    return grammar
        .lexicon()
        .lookUp(Words.split(sentence).stream().map(InputWord::new).toList(), budget());
  }

  private static Budget budget() {
    return new Budget(Limits.DEFAULT);
  }

  private long trees(String sentence) {
    int root = parser.parse(words(sentence), budget());
    return root == Forest.NONE
        ? 0
        : ParseGraph.of(
                new ForestComponents(parser.forest(), root), production -> production, budget())
            .count(budget())
            .longValueExact();
  }

  @Test
  void oneNodeHoldsAllTheTreesOverASpan() {
    use("g.cfg", "S -> S S | 'a'");
    assertThat(trees("a ".repeat(10))).isEqualTo(4862);
    Forest forest = parser.forest();
    assertThat(
            IntStream.range(0, forest.nodeCount())
                .mapToObj(
                    node -> List.of(forest.symbol(node), forest.start(node), forest.end(node))))
        .doesNotHaveDuplicates();
  }

  @Test
  void emptyPhrasesMayStandOnEitherSide() {
    use("g.cfg", "S -> E S 'b' E | 'a'\nE -> | 'e'");
    assertThat(List.of(trees("a b b"), trees("e a b b"), trees("a b e b e"), trees("a e")))
        .containsExactly(1L, 2L, 1L, 0L);
  }

  @Test
  void signaturesStopAClashUnlessTheParseIsLenient() {
    use(
        "g.fcfg",
        "S -> N[A=?a] V[A=?a]\n"
            + "N[A=sg] -> 'he'\n"
            + "N[A=pl] -> 'we'\n"
            + "V[A=sg] -> 'is'\n"
            + "V[A=pl] -> 'are'");
    assertThat(List.of(trees("he is"), trees("he are"))).containsExactly(1L, 0L);
    assertThat(parser.parseLeniently(words("he are"), true, budget())).isNotEqualTo(Forest.NONE);
  }

  @Test
  void itKnowsHowFarItGotAndWhatCouldFollow() {
    use("g.cfg", "S -> A 'b' 'c' | A 'b' 'd'\nA -> 'a'");
    assertThat(trees("a b a")).isZero();
    assertThat(parser.furthest()).isEqualTo(2);
    parser.parseOpen(words("a b"), false, budget());
    assertThat(
            parser.openEnd().expectedSymbols().stream().mapToObj(grammar.table().backbone()::name))
        .containsExactly("\"c\"", "\"d\"");
  }

  @Test
  void aSentenceThatMetALimitLeavesNothingBehind() {
    use("g.cfg", "S -> S S | 'a'");
    assertThatThrownBy(
            () ->
                parser.parse(
                    words("a ".repeat(30)), new Budget(new Limits(100, Limits.NONE, 200, 100))))
        .isInstanceOf(LimitException.class);
    assertThat(trees("a a a a")).isEqualTo(5);
  }

  @Test
  void theAgendaGivesShortNodesFirstAndTakesMoreWhileItDrains() {
    NodeAgenda agenda = new NodeAgenda();
    agenda.reset(5);
    agenda.add(10, 1);
    agenda.add(11, 3);
    assertThat(List.of(agenda.nextStart(), agenda.poll(3))).containsExactly(3, 11);
    agenda.add(12, 3);
    assertThat(List.of(agenda.poll(3), agenda.poll(3), agenda.nextStart(), agenda.poll(1)))
        .containsExactly(12, Forest.NONE, 1, 10);
    assertThat(agenda.isEmpty()).isTrue();
  }
}
