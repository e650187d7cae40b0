package org.unilr.internal.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineReaderTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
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

  @Test
  void aStrayByteLeavesTheRestOfUtf8Alone() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write("Zoë ".getBytes("windows-1252"));
    bytes.write("café 🛫".getBytes(StandardCharsets.UTF_8));
    assertThat(Encodings.decode(bytes.toByteArray())).isEqualTo("Zoë café 🛫");
  }

  @Test
  void aChanceSequenceDoesNotMakeWindows1252Utf8() throws IOException {
    assertThat(Encodings.decode("«CAFÉ» déjà".getBytes("windows-1252"))).isEqualTo("«CAFÉ» déjà");
  }
}
