package org.unilr.internal.grammar.rule;

import java.util.List;

/**
 * One element of a rule's right side.
 *
 * @param relations {@link #HEAD}, or the dependency labels that it may have, likeliest first
 * @param addedGaps if it is a gap-adding phrase, the categories that have moved out of it
 */
public record Daughter(Element element, List<String> relations, List<String> addedGaps) {
  public static final String HEAD = "head";

  public Daughter(Element element) {
    this(element, List.of());
  }

  public Daughter(Element element, List<String> relations) {
    this(element, relations, List.of());
  }

  public boolean isHead() {
    return relations.contains(HEAD);
  }
}
