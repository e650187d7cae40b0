package org.unilr.internal.support.diagnostic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects errors, so that one run reports them all. */
public final class Errors {
  private static final int MOST_REPORTED = 50;

  private final Map<Object, Diagnostic> found = new LinkedHashMap<>();

  public void add(Place place, String message, String hint) {
    add(Diagnostic.error(place, message, hint));
  }

  private void add(Diagnostic error) {
    // One use of a macro may make the same mistake in many rules.
    found.putIfAbsent(
        error.place() == null ? error : List.of(error.place().outermost(), error.message()), error);
    if (found.size() == MOST_REPORTED) {
      found.put("", Diagnostic.error(null, "stopped after " + MOST_REPORTED + " errors", ""));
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
      throw new InvalidInputException(List.copyOf(found.values()));
    }
  }
}
