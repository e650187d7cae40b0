package org.unilr.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlCharactersTest {
  private static final String CONTROL = "[\\p{Cc}&&[^\\n\\t]]";
  private static final String WORD = "a\u001B\u0007\u007F\u009Bz";
  private static final String SHOWN = "a\uFFFD\uFFFD\uFFFD\uFFFDz";

  @TempDir Path folder;

  private String grammar() throws IOException {
    return Files.writeString(folder.resolve("g.ug"), "s => [\"say\", free_text].").toString();
  }

  @ParameterizedTest
  @CsvSource({
    "text, say " + SHOWN,
    "penn, (X " + SHOWN + ")",
    "conllu, 2\t" + SHOWN + "\t",
    "svg, >" + SHOWN + "<",
    "jsonl, say a\\u001B\\u0007\\u007F\\u009Bz",
    "xmi, say a&#27;&#7;&#127;&#155;z"
  })
  void noFormatPassesThemOn(String format, String shown) throws IOException {
    Run run =
        Run.of(
            "say " + WORD + "\n" + WORD + "\n",
            "parse",
            "-g",
            grammar(),
            "--tokenized",
            "-f",
            format);
    assertThat(run.out()).contains(shown).doesNotContainPattern(CONTROL);
  }

  @Test
  void xmlOfTheFirstVersionEscapesThemToo() throws IOException {
    assertThat(Run.of("say a\u009Bz\n", "parse", "-g", grammar(), "--tokenized", "-f", "xmi").out())
        .contains("version=\"1.0\"", "say a&#155;z")
        .doesNotContainPattern(CONTROL);
  }

  @Test
  void reportsAndErrorsDoNotPassThemOn() throws IOException {
    Path suite = Files.writeString(folder.resolve("suite.txt"), "1: " + WORD + "\n");
    Run report = Run.of("", "test", "-g", grammar(), suite.toString());
    assertThat(report.out()).contains(SHOWN).doesNotContainPattern(CONTROL);
    assertThat(Run.of("", "parse", "-g", "a\u001Bz.ug", "go").err())
        .contains("a\uFFFDz.ug")
        .doesNotContainPattern(CONTROL);
  }
}
