package org.unilr.internal.parser.forest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ForestTest {
  @Test
  void groupingKeepsEachNodesAlternativesInOrder() {
    Forest forest = new Forest();
    forest.addAlternative(forest.addNode(1, 0, 1), 7, Forest.WORDS, Forest.NONE);
    for (int node = 0; node < 50; node++) {
      forest.addNode(2, 0, 2);
    }
    Random random = new Random(1);
    for (int label = 0; label < 5000; label++) {
      forest.addAlternative(1 + random.nextInt(50), label, random.nextInt(9), random.nextInt(9));
    }
    List<List<Integer>> before = alternatives(forest);

    forest.group(1, 1);

    assertThat(alternatives(forest)).isEqualTo(before);
    for (int at = forest.newest(9); forest.older(at) != Forest.NONE; at--) {
      assertThat(forest.older(at)).isEqualTo(at - 1);
    }
  }

  private static List<List<Integer>> alternatives(Forest forest) {
    List<List<Integer>> all = new ArrayList<>();
    for (int node = 0; node < forest.nodeCount(); node++) {
      for (int at = forest.newest(node); at != Forest.NONE; at = forest.older(at)) {
        all.add(List.of(node, forest.label(at), forest.left(at), forest.right(at)));
      }
    }
    return all;
  }
}
