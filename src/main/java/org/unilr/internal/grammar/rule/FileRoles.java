package org.unilr.internal.grammar.rule;

import java.util.Set;
import org.unilr.internal.support.diagnostic.Source;

/**
 * The files of a grammar that play a special part.
 *
 * @param reserve those whose rules are only for sentences that the others do not parse
 * @param modules those of included modules, of which a grammar need not use all
 */
public record FileRoles(Set<Source> reserve, Set<Source> modules, Overlaps overlaps) {
  public static final FileRoles NONE =
      new FileRoles(Set.of(), Set.of(), new Overlaps(Set.of(), Set.of()));

  /**
   * The categories that a user's file names like a shipped one, without saying what it intends.
   *
   * @param merged those that are the shipped category, which is not meant to be added to
   * @param separated those that count as the user's own
   */
  public record Overlaps(Set<String> merged, Set<String> separated) {}
}
