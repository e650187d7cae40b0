package org.unilr.internal.support.file;

import java.io.IOException;
import java.util.Locale;

/** Writing to an output has failed. */
public final class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final boolean closedPipe;

  public OutputException(String what, IOException cause) {
    super("cannot write " + what + ": " + FileErrors.reason(cause), cause);
    closedPipe = FileErrors.reason(cause).toLowerCase(Locale.ROOT).contains("pipe");
  }

  /** Whoever reads the output has seen enough, which is no error. */
  public boolean isClosedPipe() {
    return closedPipe;
  }
}
