package org.unilr.internal.support.diagnostic;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Something wrong with a file: where, what, and what to try. */
public record Diagnostic(Severity severity, @Nullable Place place, String message, String hint) {
  /** An error stops the file from being used; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Diagnostic error(@Nullable Place place, String message, String hint) {
    return new Diagnostic(Severity.ERROR, place, message, hint);
  }

  public static Diagnostic warning(Place place, String message, String hint) {
    return new Diagnostic(Severity.WARNING, place, message, hint);
  }

  @Override
  public String toString() {
    String headline = severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    String located =
        place == null
            ? headline
            : place.outermost() + ": " + headline + "\n" + place.outermost().excerpt();
    if (place != null && place.call() != null) {
      located += "\nin the macro at " + place + "\n" + place.excerpt();
    }
    return hint.isEmpty() ? located : located + "\nhint: " + hint;
  }
}
