package org.unilr.internal.interpret.logic;

import java.util.List;
import java.util.Set;
import org.unilr.internal.interpret.form.Referent;
import org.unilr.internal.interpret.logic.Formula.Thing;

/**
 * A thing that a quantifier has brought up.
 *
 * @param variables the variables of the form that stand for it
 * @param description the words and the things that its phrase has
 */
record DiscourseReferent(
    Thing thing, List<Referent> variables, String noun, Set<Object> description) {}
