package org.unilr.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.unilr.training.RuleWeights.Rival;

class RuleWeightsTest {
  private static final List<Rival> SENTENCE =
      List.of(
          new Rival(-0.3, 2, Map.of("misleading", 1, "shared", 1)),
          new Rival(-1.3, 0, Map.of("right", 1, "shared", 1)));

  @Test
  void manySentencesTurnTheOrder() {
    Map<String, Float> weights = RuleWeights.learn(Collections.nCopies(20, SENTENCE));
    assertThat(weights.get("right") - weights.get("misleading")).isGreaterThan(1);
  }

  @Test
  void aRuleOfAllRivalsMakesUpForWhatTheFirstHasLost() {
    Map<String, Float> weights = RuleWeights.learn(Collections.nCopies(20, SENTENCE));
    assertThat(weights.get("shared")).isBetween(0f, -weights.get("misleading"));
  }

  @Test
  void oneSentenceDoesNotTurnIt() {
    Map<String, Float> weights = RuleWeights.learn(List.of(SENTENCE));
    assertThat(weights.get("right") - weights.get("misleading")).isBetween(0f, 1f);
  }
}
