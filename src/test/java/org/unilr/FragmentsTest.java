package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unilr.testing.Grammars;

class FragmentsTest {
  @Test
  void aCoverHasTheFewestPhrasesTheirMeaningsAndOneDependencyTree() {
    ParseResult result =
        Grammars.parse(
            Parser.builder("atis").fragments(true).build(),
            "the of flights to reno the %% from boise");
    assertThat(result.status()).isEqualTo(Status.FRAGMENTS);
    assertThat(result.parses()).isZero();
    assertThat(result.message()).contains("'%', position 7");
    Reading cover = result.readings(1).get(0);
    assertThat(cover.tree().toString()).startsWith("(ROOT (FRAG (X the) ");
    assertThat(cover.semantics().orElseThrow()).startsWith("fragments(");
    assertThat(cover.slots())
        .extracting(Reading.Slot::name)
        .containsExactly("toloc.city_name", "fromloc.city_name");
    List<Reading.Arc> arcs = cover.dependencies();
    assertThat(arcs).hasSize(9).filteredOn(arc -> arc.head() < 0).hasSize(1);
    for (int word = 0; word < arcs.size(); word++) {
      assertThat(
              IntStream.iterate(word, at -> at >= 0, at -> arcs.get(at).head()).limit(20).count())
          .isLessThan(10);
    }
  }

  @Test
  void aParsedSentenceIsLeftAlone() {
    assertThat(
            Grammars.builder("cfg", "S -> 'a' S | 'a'")
                .fragments(true)
                .build()
                .parse("a", "a")
                .status())
        .isEqualTo(Status.PARSED);
  }

  @Test
  void nltkFragmentsHaveTheirSem() {
    Parser parser =
        Grammars.builder(
                "fcfg",
                """
                S[SEM=<?v(?n)>] -> N[SEM=?n] V[SEM=?v]
                N[SEM=<kim>] -> 'kim'
                V[SEM=<\\x.walk(x)>] -> 'walks'
                """)
            .fragments(true)
            .build();
    Reading cover = parser.parse("kim", "kim", "walks", "oh").readings(1).get(0);
    assertThat(cover.tree()).hasToString("(ROOT (FRAG (N kim) (S (N kim) (V walks)) (X oh)))");
    assertThat(cover.semantics()).hasValue("fragments(kim,walk(kim))");
  }
}
