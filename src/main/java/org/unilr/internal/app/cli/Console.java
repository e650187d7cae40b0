package org.unilr.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.FileSystemException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.unilr.internal.support.diagnostic.InvalidInputException;

/** The three standard streams, so that tests can stand in for them. */
record Console(InputStream in, OutputStream out, PrintStream err, boolean isTerminal) {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n]]");

  static Console system() {
    return new Console(
        // The line reader has a buffer, and a second one would cost a system call a line.
        // The filter hides the readAllBytes of files, which fails on a pipe.
        new FilterInputStream(new FileInputStream(FileDescriptor.in)) {},
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        // Java cannot ask about standard error alone, so the launcher does.
        Boolean.getBoolean("unilr.terminal"));
  }

  /** Control characters in the input must not steer the terminal. */
  static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("\uFFFD");
  }

  void print(String text) {
    write(text.getBytes(UTF_8));
  }

  void write(byte[] bytes) {
    try {
      out.write(bytes);
      out.flush();
    } catch (IOException e) {
      throw new OutputException("the output", e);
    }
  }

  static InvalidInputException unreadable(Object what, IOException cause) {
    return new InvalidInputException(null, "cannot read " + what + ": " + reason(cause), "");
  }

  /** Says what went wrong with a file, without its name. */
  static String reason(IOException cause) {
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

  /** An output takes no more. */
  static final class OutputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean closedPipe;

    OutputException(String what, IOException cause) {
      super("cannot write " + what + ": " + reason(cause), cause);
      closedPipe = reason(cause).toLowerCase(Locale.ROOT).contains("pipe");
    }

    /** Whoever reads the output has seen enough, which is no error. */
    boolean isClosedPipe() {
      return closedPipe;
    }
  }
}
