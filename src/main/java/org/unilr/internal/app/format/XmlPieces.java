package org.unilr.internal.app.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Writer;
import java.util.function.Consumer;

/** Hands XML on as UTF-8 in small pieces, since that of a CAS is far larger than its text. */
final class XmlPieces extends Writer {
  private static final int PIECE_CHARS = 1 << 16;
  private static final char LINE_SEPARATOR = 0x2028;

  private final Consumer<byte[]> out;
  private final StringBuilder piece = new StringBuilder();

  XmlPieces(Consumer<byte[]> out) {
    this.out = out;
  }

  @Override
  public void write(char[] text, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      char next = text[i];
      if (needsReference(next)) {
        piece.append("&#").append((int) next).append(';');
      } else {
        piece.append(next);
      }
      if (piece.length() >= PIECE_CHARS && !Character.isHighSurrogate(next)) {
        flush();
      }
    }
  }

  /**
   * XML 1.1 forbids or changes these where they stand as they are, as the serializer leaves them. A
   * terminal obeys some.
   */
  private static boolean needsReference(char character) {
    return (character >= 0x7F && character <= 0x9F) || character == LINE_SEPARATOR;
  }

  @Override
  public void flush() {
    out.accept(piece.toString().getBytes(UTF_8));
    piece.setLength(0);
  }

  /** Ends the last line. */
  @Override
  public void close() {
    piece.append('\n');
    flush();
  }
}
