package org.unilr.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.InputWord;

class ReadAheadTest {
  @Test
  void sentencesThatAreReadTogetherGetTheReadingsThatEachGetsAlone() {
    Analyzer alone =
        GrammarStore.analyzer(Settings.DEFAULT.with(Setting.FRAGMENTS, true), Progress.SILENT);
    List<List<InputWord>> sentences =
        Stream.of(
                "She saw the man with the telescope.",
                "",
                "Me the of saw.",
                "They don't e-mail Ada.",
                "She saw the man with the telescope.",
                "It rains" + " and it rains".repeat(40))
            .map(alone.grammar().splitter()::tokens)
            .toList();
    Analyzer together = alone.readingAhead(sentences);
    assertThat(together).isNotSameAs(alone);
    sentences.forEach(
        words -> assertThat(readings(together, words)).isEqualTo(readings(alone, words)));
  }

  private static List<String> readings(Analyzer analyzer, List<InputWord> words) {
    return analyzer.parse(words).best(3).stream()
        .map(it -> it.semantics() + " " + it.score())
        .toList();
  }
}
