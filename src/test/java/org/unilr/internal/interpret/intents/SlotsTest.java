package org.unilr.internal.interpret.intents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unilr.Parser;
import org.unilr.testing.Grammars;

class SlotsTest {
  private static List<String> slots(String declarations, String meaning) {
    Parser parser =
        Grammars.parser(
            "ug",
            "s => [w, w, w] means [A, B, C] -> "
                + meaning
                + ". w => [regex(\".\")].\n"
                + declarations);
    return parser.parse("a", "b", "c").readings(1).get(0).slots().stream()
        .map(slot -> slot.name() + "=" + slot.text())
        .toList();
  }

  @Test
  void conjunctsMatchAnywhereAndShareVariables() {
    assertThat(
            slots(
                ":- slot([to, city], go(E) & in(E, {_})).", "f(in(E2, A), go(E), g(in(E, B)), C)"))
        .containsExactly("to.city=b");
  }

  @Test
  void theFirstPatternWinsUnlessALaterOneIsNearer() {
    String patterns =
        ":- slot(outer, f($within(n({_})))). :- slot(inner, g($within(n({_})))). :- slot(any,"
            + " n({_})).";
    assertThat(slots(patterns, "h(f(h(n(A), g(n(B)))), n(C))"))
        .containsExactly("outer=a", "inner=b", "any=c");
  }

  @Test
  void aSlotCanBeAFunctorOrSeveralWords() {
    assertThat(
            slots(
                ":- slot(relation, {a; z}(_)). :- slot(both, {p(_) & q(_)}).",
                "f(A(x), q(C) & r(A) & p(B))"))
        .containsExactly("relation=a", "both=b c");
  }

  @Test
  void aPatternCanForbidATerm() {
    assertThat(slots(":- slot(kept, n(E, {_}) & $no(drop(E))).", "f(n(1, A), n(2, B), drop(1), C)"))
        .containsExactly("kept=b");
  }

  @Test
  void aPatternMustMarkAPart() {
    assertThatThrownBy(() -> slots(":- slot(x, f(_)).", "A")).hasMessageContaining("marks no part");
  }
}
