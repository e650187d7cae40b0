package org.unilr.internal.grammar.rule;

import java.util.Set;
import org.unilr.internal.support.diagnostic.Source;

/**
 * The files of a grammar that play a special part.
 *
 * @param reserve those whose rules are only for sentences that the others do not parse
 * @param modules those of included modules, of which a grammar need not use all
 */
public record FileRoles(Set<Source> reserve, Set<Source> modules) {
  public static final FileRoles NONE = new FileRoles(Set.of(), Set.of());
}
