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
import org.unilr.internal.support.file.OutputException;
import org.unilr.internal.support.text.Words;

/** The three standard streams, so that tests can stand in for them. */
record Console(InputStream in, OutputStream out, PrintStream err, boolean isTerminal) {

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

  /** Prints text, which may quote a file and must not steer the terminal. */
  void print(String text) {
    write(Words.printable(text).getBytes(UTF_8));
  }

  /** Prints a line on standard error, with the same care. */
  void warn(Object message) {
    err.println(Words.printable(message.toString()));
  }

  void write(byte[] bytes) {
    try {
      out.write(bytes);
      out.flush();
    } catch (IOException e) {
      throw new OutputException("the output", e);
    }
  }
}
