package org.unilr.internal.tools.entailment;

import org.unilr.internal.interpret.logic.Problem;
import org.unilr.internal.tools.entailment.Prover.Result;

/**
 * Whether a hypothesis follows.
 *
 * @param answer {@code yes}, {@code no} or {@code unknown}
 */
public record Verdict(String answer, String message) {
  public static Verdict unknown(String reason) {
    return new Verdict("unknown", reason);
  }

  /**
   * Tries to prove both the hypothesis and its denial, since contradictory premises prove either.
   *
   * @param millis for each attempt; 0 is no limit
   */
  public static Verdict of(Problem problem, Prover prover, int millis) {

    Result follows = prover.prove(problem.text(true), millis);
    Result denied = prover.prove(problem.text(false), millis);
    if (follows == Result.KILLED || denied == Result.KILLED) {
      return unknown("the prover was killed");
    }
    if (follows == Result.PROVED && denied == Result.PROVED) {
      return unknown("the premises contradict each other");
    }
    if (follows == Result.PROVED) {
      return new Verdict("yes", "the hypothesis follows from the premises");
    }
    if (denied == Result.PROVED) {
      // That is more likely a wrong reading than what anybody meant.
      return prover.prove(problem.withoutPremises().text(false), millis) == Result.PROVED
          ? unknown("the hypothesis contradicts itself")
          : new Verdict("no", "the hypothesis contradicts the premises");
    }
    return unknown(
        follows == Result.LIMIT || denied == Result.LIMIT
            ? "limit: no proof within " + (millis == 0 ? "the prover's memory" : millis + " ms")
            : "no proof of the hypothesis or of its denial");
  }
}
