package org.unilr.internal.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LineReaderTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameLines(String encoding, boolean marked) throws IOException {
    byte[] bytes = ((marked ? "\uFEFF" : "") + "café €\r\n\r\nb\rc\nlast").getBytes(encoding);
    LineReader reader = new LineReader(new ByteArrayInputStream(bytes));
    List<String> lines = new ArrayList<>();
    for (String line = reader.next(); line != null; line = reader.next()) {
      lines.add(line);
    }
    assertThat(lines).containsExactly("café €", "", "b", "c", "last");
    assertThat(Encodings.decode(bytes)).isEqualTo(String.join("\n", lines));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  @Timeout(10)
  void aLineIsReadAsSoonAsItEnds(String encoding) throws IOException {
    try (PipedOutputStream sender = new PipedOutputStream()) {
      LineReader reader = new LineReader(new PipedInputStream(sender));
      sender.write("one\r".getBytes(encoding));
      assertThat(reader.next()).isEqualTo("one");
      sender.write("\ntw".getBytes(encoding));
      assertThat(reader.hasLineReady()).isFalse();
      sender.write("o\n".getBytes(encoding));
      assertThat(reader.hasLineReady()).isTrue();
      assertThat(reader.next()).isEqualTo("two");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Hi", "café", "Zoë sleeps.", "He didn’t go."})
  void aShortTextIsNotMisread(String text) throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      assertThat(Encodings.decode(text.getBytes(encoding))).as(encoding).isEqualTo(text);
    }
  }

  @Test
  void aStrayByteLeavesTheRestOfUtf8Alone() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write("Zoë ".getBytes("windows-1252"));
    bytes.write("café 🛫".getBytes(StandardCharsets.UTF_8));
    assertThat(Encodings.decode(bytes.toByteArray())).isEqualTo("Zoë café 🛫");
  }

  @Test
  void aProbabilitySequenceDoesNotMakeWindows1252Utf8() throws IOException {
    assertThat(Encodings.decode("«CAFÉ» déjà".getBytes("windows-1252"))).isEqualTo("«CAFÉ» déjà");
  }

  @Test
  @Timeout(20)
  void aFirstLineOfOneLetterDoesNotWaitForTheNext() throws IOException {
    try (PipedOutputStream typed = new PipedOutputStream()) {
      LineReader reader = new LineReader(new PipedInputStream(typed));
      typed.write(new byte[] {'a', '\n'});
      assertThat(reader.next()).isEqualTo("a");
    }
  }
}
