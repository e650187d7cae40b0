package org.unilr.internal.support.file;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Locale;
import org.unilr.internal.support.diagnostic.InvalidInputException;

/** Turns the failures of input and output into messages for users. */
public final class FileErrors {
  private FileErrors() {}

  public static InvalidInputException unreadable(Object what, IOException cause) {
    return new InvalidInputException(null, "cannot read " + what + ": " + reason(cause), "");
  }

  /** Says what went wrong with a file, without its name. */
  public static String reason(IOException cause) {
    if (cause instanceof FileSystemException failure) {
      return failure.getReason() != null
          ? failure.getReason()
          : failure
              .getClass()
              .getSimpleName()
              .replace("Exception", "")
              .replaceAll("\\B([A-Z])", " $1")
              .toLowerCase(Locale.ROOT);
    }
    return String.valueOf(cause.getMessage());
  }
}
