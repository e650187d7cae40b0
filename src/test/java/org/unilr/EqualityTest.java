package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unilr.testing.Grammars;

class EqualityTest {
  private static List<Word> words() {
    Word owl = Word.of("owl");
    return List.of(
        owl,
        Word.of("Owl"),
        owl.at(0, 3),
        owl.at(4, 7),
        owl.withTag("NOUN"),
        owl.withLemma("owl"),
        owl.startingEntity("bird", 1),
        owl.startingEntity("bird", 2),
        Word.of("\u00e9"),
        Word.of("e\u0301"));
  }

  @Test
  void wordsAreEqualIfAllThatIsKnownOfThemIs() {
    assertThat(words()).isEqualTo(words()).hasSameHashCodeAs(words()).doesNotHaveDuplicates();
    assertThat(Word.split("an owl"))
        .containsExactly(Word.of("an").at(0, 2), Word.of("owl").at(3, 6));
  }

  @Test
  void completionsAreEqualIfTheyOfferTheSame() {
    Parser parser = Grammars.parser("cfg", "S -> 'a' 'x' | 'b' 'x' | 'c' 'y' | 'd' 'x' | 'd'");
    assertThat(parser.complete("a"))
        .isEqualTo(parser.complete("b"))
        .hasSameHashCodeAs(parser.complete("b"))
        .isNotEqualTo(parser.complete("c"))
        .isNotEqualTo(parser.complete("d"));
  }
}
