package org.unilr.fuzz;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.unilr.testing.Grammars;

/** What the fuzzer has found. */
class FindingsTest {
  @Test
  void anIncludeThatIsNoPathHasAPlace() {
    assertThatThrownBy(() -> Grammars.read("g.ug", ":- include('a\\x0\\b.ug')."))
        .hasMessageContainingAll("g.ug:1:12: error", "not a valid path");
  }
}
