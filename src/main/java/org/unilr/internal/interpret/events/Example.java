package org.unilr.internal.interpret.events;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;

/**
 * A sentence with named places, which says what to find.
 *
 * @param text as its file has it
 * @param pattern what a fact must have; null if the example is one place alone
 * @param places in the order of their words
 */
public record Example(String event, String text, @Nullable Pattern pattern, List<Place> places) {
  /** The type of a place that stands for a verb with all that follows it. */
  public static final String ACTION = "action";

  /** The type of a place that stands for a whole clause. */
  public static final String CLAUSE = "clause";

  /** A place, with the words that stand in for it in the example's parse. */
  public record Place(String name, @Nullable String type, Span words) {}

  /**
   * A fact of an example.
   *
   * @param action the place that any predicate fills, if there is one
   * @param needsForce whether only a rule matches
   */
  public record Pattern(
      String predicate, @Nullable Place action, boolean needsForce, List<Role> roles) {}

  /**
   * A role of such a fact.
   *
   * @param whole the place that is all of it
   * @param lemmas the content words that a match must have in this role
   * @param inner the places within it, each by its preposition
   * @param clause the pattern of its own fact
   */
  public record Role(
      String name,
      @Nullable Place whole,
      Set<String> lemmas,
      Map<Place, String> inner,
      @Nullable Pattern clause) {}
}
