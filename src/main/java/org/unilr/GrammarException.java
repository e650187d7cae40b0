package org.unilr;

import org.unilr.internal.support.diagnostic.InvalidInputException;

/** A grammar cannot be used. The message gives each error with its file, line and column. */
public final class GrammarException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  GrammarException(InvalidInputException cause) {
    super(cause.getMessage());
  }
}
