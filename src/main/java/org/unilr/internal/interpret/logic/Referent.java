package org.unilr.internal.interpret.logic;

import java.util.Set;
import java.util.function.Predicate;
import org.unilr.internal.interpret.logic.Formula.Thing;

/**
 * A thing that a phrase has brought up.
 *
 * @param description the words and the things that its phrase has; empty for a name
 * @param agrees tells whether a pronoun can stand for it
 */
record Referent(Thing thing, String noun, Set<Object> description, Predicate<String> agrees) {}
