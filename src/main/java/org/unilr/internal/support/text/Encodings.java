package org.unilr.internal.support.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text whose encoding nobody declared: UTF-16, UTF-8 or Windows-1252. The statistical
 * detectors of ICU, Tika and Mozilla misread short texts, or UTF-8 with a stray Windows byte.
 */
public final class Encodings {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final int ASCII = 128;
  private static final char REPLACEMENT = '\uFFFD';

  private Encodings() {}

  /** Decodes a whole file, drops its byte-order mark and makes every line end in a line feed. */
  public static String decode(byte[] bytes) {
    Charset wide = utf16(bytes);
    String text = wide != null ? new String(bytes, wide) : utf8OrWindows(bytes);
    return withoutMark(text).replace("\r\n", "\n").replace('\r', '\n');
  }

  /**
   * Returns the UTF-16 variant that a byte-order mark or a zero byte at the start shows, or null.
   */
  static @Nullable Charset utf16(byte[] bytes) {
    if (bytes.length < 2) {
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

  static String utf8OrWindows(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    if (text.indexOf(REPLACEMENT) < 0) {
      return text;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = UTF_8.newDecoder();
    int strays = 0;
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
      strays++;
    }
    // Text in Windows-1252 is valid UTF-8 only by rare chance, so the commoner kind decides.
    long accented = out.flip().codePoints().filter(character -> character >= ASCII).count();
    return strays <= accented - strays ? out.toString() : new String(bytes, WINDOWS_1252);
  }

  static String withoutMark(String text) {
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }
}
