package org.unilr.internal.support.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads lines in any encoding that {@link Encodings} knows, never waiting for a later line. */
public final class LineReader {
  private final InputStream input;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private boolean exhausted;
  private boolean encodingKnown;
  private @Nullable Charset wide;
  private boolean afterCarriageReturn;

  public LineReader(InputStream input) {
    this.input = input;
  }

  /** Returns the next line without its line break, or null at the end. */
  public @Nullable String next() throws IOException {
    detectEncoding();
    int length = 0;
    while (true) {
      if (start + length + unit() > end) {
        if (!fill()) {
          return start == end ? null : take(end - start, 0);
        }
        continue;
      }
      int character = characterAt(start + length);
      boolean endsEarlierBreak = afterCarriageReturn && character == '\n';
      afterCarriageReturn = character == '\r';
      if (endsEarlierBreak) {
        start += unit();
      } else if (character == '\n' || character == '\r') {
        return take(length, unit());
      } else {
        length += unit();
      }
    }
  }

  /** Tells whether a whole line has arrived, so that {@link #next} would not wait. */
  public boolean hasLineReady() {
    for (int at = start; at + unit() <= end; at += unit()) {
      int character = characterAt(at);
      if (character == '\r' || (character == '\n' && !(afterCarriageReturn && at == start))) {
        return true;
      }
    }
    return false;
  }

  private void detectEncoding() throws IOException {
    if (encodingKnown) {
      return;
    }
    encodingKnown = true;
    boolean more = fill();
    if (more && end == 1 && buffer[0] != '\n' && buffer[0] != '\r') {
      fill();
    }
    wide = Encodings.utf16(buffer, end);
  }

  private int unit() {
    return wide == null ? 1 : 2;
  }

  private int characterAt(int at) {
    if (wide == null) {
      return buffer[at];
    }
    int low = wide.equals(StandardCharsets.UTF_16LE) ? 0 : 1;
    return (buffer[at + low] & 0xFF) | (buffer[at + 1 - low] << 8);
  }

  private String take(int length, int lineBreak) {
    String line =
        wide == null
            ? Encodings.narrow(buffer, start, length)
            : new String(buffer, start, length, wide);
    start += length + lineBreak;
    return Encodings.withoutMark(line);
  }

  private boolean fill() throws IOException {
    if (exhausted) {
      return false;
    }
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, end * 2);
    }
    int read = input.read(buffer, end, buffer.length - end);
    exhausted = read < 0;
    end += Math.max(read, 0);
    return !exhausted;
  }
}
