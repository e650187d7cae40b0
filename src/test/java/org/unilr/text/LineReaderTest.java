package org.unilr.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
}
