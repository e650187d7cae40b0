package org.unilr.internal.model.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.text.Words;
import org.unilr.testing.Networks;

class ContextTest {
  private static SentenceContext read(ContextModel model, List<InputWord> words) {
    return SentenceContext.of(
            model,
            Language.ENGLISH.affixes(),
            List.of(words),
            List.of(),
            word -> model.numbers(List.of(word)),
            new Budget(Limits.DEFAULT))
        .get(0);
  }

  private static List<InputWord> words(String text) {
    return Words.split(text).stream().map(InputWord::new).toList();
  }

  @Test
  void tagsAndHeadsAreProbabilities() {
    SentenceContext sentence = read(Networks.random(1), words("a b unseen d"));
    for (int at = 0; at < sentence.length(); at++) {
      int word = at;
      assertThat(sentence.tagProbability(word, "NOUN") + sentence.tagProbability(word, "VERB"))
          .isCloseTo(1, within(1e-3f));
      assertThat(
              IntStream.rangeClosed(0, 4)
                  .mapToDouble(head -> Math.exp(sentence.headScore(word, head)))
                  .sum())
          .isCloseTo(1, within(1e-3));
      assertThat(sentence.bestHead(word)).isNotEqualTo(word);
    }
  }

  @Test
  void aGivenTagGetsThirtyPercent() {
    ContextModel model = Networks.random(2);
    float alone = read(model, words("a")).tagProbability(0, "VERB");
    assertThat(read(model, List.of(new InputWord("a").tagged("VB", ""))).tagProbability(0, "VERB"))
        .isCloseTo(0.3f + 0.7f * alone, within(1e-4f));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileKeepsItsSizesAndWeights(boolean hasBlocks) {
    ContextModel model = hasBlocks ? Networks.randomBlocks(3) : Networks.random(3);
    model.tagsByCategory().put("n", List.of("NOUN"));
    model.weightByRule().put("compound np => [n, np]", -0.25f);
    ContextModel copy = ContextFile.read(ContextFile.write(model, List.of("a credit")), "copy");
    assertThat(copy.network().sizes).isEqualTo(model.network().sizes);
    assertThat(copy.tagsByCategory()).isEqualTo(model.tagsByCategory());
    assertThat(copy.weightByRule()).isEqualTo(model.weightByRule());
    assertThat(copy.nameMarks).isEqualTo(model.nameMarks);
    Iterator<float[]> rows = Networks.rows(copy.network()).iterator();
    Networks.rows(model.network())
        .forEach(row -> assertThat(rows.next()).containsExactly(row, within(0.01f)));
  }

  @Test
  void damageToAnyByteOfTheHeaderAndAnyCutAreRefused() {
    ContextModel model = Networks.random(4);
    model.tagsByCategory().put("n", List.of("NOUN"));
    byte[] file = ContextFile.write(model, List.of("a credit"));
    int header = new String(file, UTF_8).indexOf("\n\n") + 2;
    for (int at = 0; at < header; at++) {
      byte[] damaged = file.clone();
      damaged[at] ^= 3;
      assertThatThrownBy(() -> ContextFile.read(damaged, "bad.context"))
          .hasMessageContaining("bad.context");
    }
    for (int length = 0; length < file.length; length += 7) {
      byte[] cut = Arrays.copyOf(file, length);
      assertThatThrownBy(() -> ContextFile.read(cut, "cut.context"))
          .hasMessageContaining("cut.context");
    }
  }
}
