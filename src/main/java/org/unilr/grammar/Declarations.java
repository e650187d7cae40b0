package org.unilr.grammar;

import java.util.List;
import java.util.Map;

/**
 * What a grammar says besides its rules.
 *
 * @param splits for a category, the features whose values make backbone symbols of their own
 * @param labels output labels; the first that fits a rule's left side applies
 */
public record Declarations(
    Map<String, List<String>> splits, List<Label> labels, boolean ignoresCase) {

  public static final Declarations NONE = new Declarations(Map.of(), List.of(), false);

  /** What trees call the phrases that fit a pattern. An empty text leaves them out of trees. */
  public record Label(Category pattern, String text) {}
}
