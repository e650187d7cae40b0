package org.unilr.internal.support.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Reads lines in any encoding that {@link Encodings} knows, never waiting for a later line. */
public final class LineReader {
  private static final int LOOKAHEAD = 4096;

  private final BufferedInputStream input;
  private @Nullable BufferedReader lines;
  private boolean isUtf16;

  public LineReader(InputStream input) {
    this.input = new BufferedInputStream(input);
  }

  /** Returns the next line without its line break, or null at the end. */
  public @Nullable String next() throws IOException {
    String line = lines().readLine();
    return line == null
        ? null
        : Encodings.withoutMark(
            isUtf16 ? line : Encodings.utf8OrWindows(line.getBytes(ISO_8859_1)));
  }

  /** Tells whether a whole line has arrived, so that {@link #next} would not wait. */
  public boolean hasLineReady() {
    try {
      BufferedReader reader = lines();
      reader.mark(2 * LOOKAHEAD);
      boolean found = false;
      for (int read = 0; !found && read < LOOKAHEAD && reader.ready(); read++) {
        int character = reader.read();
        found = character == '\n' || character == '\r';
      }
      reader.reset();
      return found;
    } catch (IOException e) {
      // The next read reports it.
      return false;
    }
  }

  private BufferedReader lines() throws IOException {
    if (lines == null) {
      input.mark(2);
      byte[] start = input.readNBytes(1);
      input.reset();
      // A first line that is empty must be answered without a second byte.
      if (input.available() > 1 || (start.length > 0 && start[0] != '\n' && start[0] != '\r')) {
        start = input.readNBytes(2);
        input.reset();
      }
      Charset utf16 = Encodings.utf16(start);
      isUtf16 = utf16 != null;
      // Latin-1 keeps each byte as it is, for the line to be decoded once it is whole.
      lines = new BufferedReader(new InputStreamReader(input, utf16 != null ? utf16 : ISO_8859_1));
    }
    return lines;
  }
}
