package org.unilr.internal.grammar.goal;

/** A goal has gone wrong in a way for which Prolog raises an error. */
final class GoalError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  GoalError(String problem) {
    super(problem, null, false, false);
  }

  /** Says that a term is not of the kind that a built-in needs. */
  static GoalError expected(String kind, PrologTerm found) {
    return new GoalError(
        found.resolved() instanceof PrologTerm.Var
            ? "an argument has no value yet, and must be " + kind
            : "an argument is not " + kind);
  }
}
