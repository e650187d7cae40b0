package org.unilr.internal.support.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Decodes text whose encoding nobody declared: UTF-16 if it looks so, UTF-8, or Windows-1252. */
public final class Encodings {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final int ASCII = 128;
  private static final char REPLACEMENT = '\uFFFD';

  private Encodings() {}

  /** Decodes a whole file, drops its byte-order mark and makes every line end in a line feed. */
  public static String decode(byte[] bytes) {
    Charset wide = utf16(bytes, bytes.length);
    String text = wide != null ? new String(bytes, wide) : narrow(bytes, 0, bytes.length);
    return withoutMark(text).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Returns the UTF-16 variant that the first bytes betray, by a mark or by a zero byte. */
  static @Nullable Charset utf16(byte[] bytes, int length) {
    if (length < 2) {
      return null;
    }
    int first = bytes[0] & 0xFF;
    int second = bytes[1] & 0xFF;
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  static String narrow(byte[] bytes, int offset, int length) {
    String text = new String(bytes, offset, length, UTF_8);
    if (text.indexOf(REPLACEMENT) < 0) {
      return text;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes, offset, length);
    CharBuffer out = CharBuffer.allocate(length);
    CharsetDecoder decoder = UTF_8.newDecoder();
    int strays = 0;
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
      strays++;
    }
    // Text in Windows-1252 is valid UTF-8 only by rare chance, so the commoner kind decides.
    long accented = out.flip().codePoints().filter(character -> character >= ASCII).count();
    return strays <= accented - strays
        ? out.toString()
        : new String(bytes, offset, length, WINDOWS_1252);
  }

  static String withoutMark(String text) {
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }
}
