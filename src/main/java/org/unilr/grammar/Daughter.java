package org.unilr.grammar;

import java.util.List;

/**
 * One element of a rule's right side.
 *
 * @param relations {@link #HEAD}, or the dependency labels that it may have, likeliest first
 */
public record Daughter(Element element, List<String> relations) {
  public static final String HEAD = "head";

  public Daughter(Element element) {
    this(element, List.of());
  }

  public boolean isHead() {
    return relations.contains(HEAD);
  }
}
