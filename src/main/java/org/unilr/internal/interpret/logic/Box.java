package org.unilr.internal.interpret.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.logic.Formula.Thing;

/**
 * Some things and what is said of them, as in Kamp's discourse representations. A pronoun can refer
 * to what its own box and those around it have brought up.
 */
final class Box {
  final List<Thing> variables = new ArrayList<>();
  final List<Formula> conditions = new ArrayList<>();
  final List<DiscourseReferent> referents = new ArrayList<>();

  /** The box around this one. That of a whole sentence has none. */
  private final @Nullable Box outer;

  Box(@Nullable Box outer) {
    this.outer = outer;
  }

  boolean isSentence() {
    return outer == null;
  }

  Box sentence() {
    return outer == null ? this : outer.sentence();
  }

  /** Returns this box and those around it, but not that of the sentence. */
  Stream<Box> embedded() {
    return outer == null ? Stream.empty() : Stream.concat(Stream.of(this), outer.embedded());
  }

  void add(Formula condition) {
    conditions.add(condition);
  }

  void absorb(Box other) {
    variables.addAll(other.variables);
    conditions.addAll(other.conditions);
    referents.addAll(other.referents);
  }

  Formula body() {
    return Formula.and(conditions);
  }

  Formula closed() {
    return Formula.some(variables, body());
  }
}
