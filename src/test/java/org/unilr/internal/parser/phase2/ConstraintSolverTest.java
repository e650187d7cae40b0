package org.unilr.internal.parser.phase2;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.parser.phase1.GlrParser;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;
import org.unilr.testing.Grammars;

/** Gives phase two forests in which phase one has tested nothing. */
class ConstraintSolverTest {
  private static final String AGREEMENT =
      """
      s => [np:[num=N, per=P], v:[num=N, per=P]].
      np:[num=sg, per=3] => ["he"].
      np:[num=each [sg, pl], per=3] => ["sheep"].
      v:[num=sg, per=3] => ["is"].
      v:[num=pl, per=3] => ["are"].
      v:[num=pl, per=1] => ["sumus"].
      v => ["were"].
      """;

  private CompiledGrammar grammar;
  private GlrParser phaseOne;
  private ConstraintSolver solver;

  private void use(String text) {
    grammar = Grammars.compile("g.ug", text, TableKind.LALR);
    phaseOne = new GlrParser(grammar.table(), grammar.ruleSignatures());
    solver = new ConstraintSolver(grammar.encoded(), grammar.table().backbone(), phaseOne.forest());
  }

  private int parses(String sentence, boolean forgiving) {
    Budget budget = new Budget(Limits.DEFAULT);
    List<InputWord> words = Words.split(sentence).stream().map(InputWord::new).toList();
    int root = phaseOne.parseLeniently(grammar.lexicon().lookUp(words, budget), true, budget);
    assertThat(root).isNotEqualTo(Forest.NONE);
    ParseGraph graph =
        forgiving
            ? solver.solveForgiving(root, Leniency.ANY_CLASH, words, budget)
            : solver.solve(root, words, budget);
    return graph == null ? 0 : graph.count(budget).intValueExact();
  }

  @Test
  void theMemoChangesNoResult() {
    use(AGREEMENT);
    for (int round = 0; round < 2; round++) {
      assertThat(
              Stream.of("he is", "he are", "sheep are", "sheep were")
                  .map(sentence -> parses(sentence, false)))
          .containsExactly(1, 0, 1, 2);
    }
  }

  @Test
  void oneClashIsForgivenAndTwoAreNot() {
    use(AGREEMENT);
    assertThat(List.of(parses("he are", true), parses("he sumus", true), parses("he are", false)))
        .containsExactly(1, 0, 0);
  }

  @Test
  void aGoalEndsGrowthThatWouldNotEndFromBelow() {
    use("s => [n:[depth=f(f(0))]]. n:[depth=f(D)] => [n:[depth=D]]. n:[depth=0] => [\"a\"].");
    assertThat(parses("a", false)).isOne();
  }

  @Test
  void rulesThatComeToReadTheSameCountOnce() {
    use("s => [n:[num=N]]. s => [n:[num=sg]]. n:[num=sg] => [\"a\"]. n => [\"b\"].");
    assertThat(List.of(parses("a", false), parses("b", false))).containsExactly(1, 2);
  }
}
