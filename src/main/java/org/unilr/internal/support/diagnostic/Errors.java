package org.unilr.internal.support.diagnostic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects errors, so that one run reports them all. */
public final class Errors {
  private static final int MOST_REPORTED = 50;

  private final Set<Diagnostic> found = new LinkedHashSet<>();

  public void add(Place place, String message, String hint) {
    add(Diagnostic.error(place, message, hint));
  }

  private void add(Diagnostic error) {
    found.add(error);
    if (found.size() == MOST_REPORTED) {
      found.add(Diagnostic.error(null, "stopped after " + MOST_REPORTED + " errors", ""));
      throwIfAny();
    }
  }

  /** Runs a step, and notes its errors instead of passing them on. Returns whether it had none. */
  public boolean attempt(Runnable step) {
    try {
      step.run();
      return true;
    } catch (InvalidInputException e) {
      if (found.size() > MOST_REPORTED) {
        throw e;
      }
      e.diagnostics().forEach(this::add);
      return false;
    }
  }

  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new InvalidInputException(List.copyOf(found));
    }
  }
}
