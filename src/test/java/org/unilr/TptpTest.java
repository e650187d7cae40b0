package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unilr.testing.Grammars;

class TptpTest {
  private static final String DECLARATIONS =
      """
      :- logic(universal, every).
      :- logic(existential, a).
      :- logic(necessary, must).
      :- functors(negates, [not, no]).
      :- functors(offers, or).
      :- functors(conditions, if).
      :- functors(name, name).
      """;

  private static Optional<String> formulaOf(String meaning) {
    Parser parser = Grammars.parser("ug", "s => [\"it\"] means " + meaning + ".\n" + DECLARATIONS);
    return parser.parse("it").readings(1).get(0).tptp();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          see(q(every, X, cat(X)), q(a, Y, dog(Y))) # ![X1]: (cat(X1) => ?[X2]: (dog(X2) & see_r(X1,X2)))
          see(q(a, X, cat(X)), q(no, Y, dog(Y)))    # ?[X1]: (cat(X1) & ~ ?[X2]: (dog(X2) & see_r(X1,X2)))
          not(purr(q(a, X, cat(X))))                # ?[X1]: (cat(X1) & ~ purr(X1))
          purr(or(name(tom), name(ada)))            # (purr(tom_c) | purr(ada_c))
          not(go(E) & if(E, rain(F) & hard(F)))     # ![E1]: ((rain_e(E1) & hard_e(E1)) => ~ ?[E2]: go_e(E2))
          must(go(name(tom))) # (?[W1]: (must_be(W1) & go_s(W1,tom_c)) & ![W2]: (must_be(W2) => go_s(W2,tom_c)))
          odd(go(name(tom)))                        # 'odd[go(*)]'(tom_c)
          agent(name(tom)) & agent(name(tom), tom)  # (agent(tom_c) & agent_r(tom_c,tom_c))
          agent_r(name(tom))                        # agent_r_n(tom_c)
          go(name('Zoë', "O'Neil"))                 # go('Zo{eb}_O{27}Neil_c')
          go(name('a). fof(x,axiom,$false'))        # go('a)._fof(x,axiom,{24}false_c')
          """)
  void aMeaningHasItsFormula(String meaning, String formula) {
    assertThat(formulaOf(meaning)).hasValue(formula);
  }

  @Test
  void aFormulaThatWouldBeTooLargeIsLeftOut() {
    StringBuilder lists = new StringBuilder("meet(name(tom)");
    for (int at = 0; at < 20; at++) {
      lists.append(", or(name(a%d), name(b%d))".formatted(at, at));
    }
    assertThat(formulaOf(lists + ")")).isEmpty();
  }

  @Test
  void aGrammarWithoutMeaningsHasNoFormula() {
    assertThat(Grammars.parser("cfg", "S -> 'a'").parse("a").readings(1).get(0).tptp()).isEmpty();
  }
}
