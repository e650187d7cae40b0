package org.unilr.internal.grammar.rule;

import java.util.List;

/**
 * The derivation that a learned rule stands for. Its leaves are that rule's daughters, in order.
 */
public record Origin(int rule, List<Origin> parts) {
  public static final Origin LEAF = new Origin(-1, List.of());

  public boolean isLeaf() {
    return rule < 0;
  }
}
