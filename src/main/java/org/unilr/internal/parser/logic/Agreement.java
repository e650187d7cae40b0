package org.unilr.internal.parser.logic;

import java.util.function.Predicate;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.parser.result.ParseTree;

/** Tells which pronouns can stand for a phrase. */
record Agreement(ParseTree tree, Forms forms) {
  Predicate<String> of(Value phrase) {
    return pronoun -> false;
  }
}
