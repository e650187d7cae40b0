package org.unilr.internal.support.diagnostic;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A grammar or another file cannot be used. */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  public InvalidInputException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  public InvalidInputException(@Nullable Place place, String message, String hint) {
    this(List.of(Diagnostic.error(place, message, hint)));
  }

  /** Reports a fault that has no place in a file. */
  public InvalidInputException(String message, String hint) {
    this(null, message, hint);
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
