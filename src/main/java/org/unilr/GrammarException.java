package org.unilr;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;

/** A grammar cannot be used. The message gives each error with its file, line and column. */
public final class GrammarException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * One error.
   *
   * @param file the file as messages name it, or empty if the error is in none
   * @param line counts from 1, and is 0 without a file
   * @param column counts characters from 1, and is 0 without a file
   * @param message what is wrong
   * @param hint what to try, or empty
   */
  public record Diagnostic(String file, int line, int column, String message, String hint)
      implements Serializable {}

  private final Diagnostic[] diagnostics;

  GrammarException(InvalidInputException cause) {
    super(cause.getMessage());
    diagnostics =
        cause.diagnostics().stream()
            .map(found -> of(found.place(), found.message(), found.hint()))
            .toArray(Diagnostic[]::new);
  }

  private static Diagnostic of(@Nullable Place place, String message, String hint) {
    return place == null
        ? new Diagnostic("", 0, 0, message, hint)
        : new Diagnostic(place.source().name(), place.line(), place.column(), message, hint);
  }

  /** Returns the errors, in the order of the message. */
  public List<Diagnostic> diagnostics() {
    return List.of(diagnostics);
  }
}
