package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.testing.Grammars;

class SettingsTest {
  private static final String ENDLESS = "s => [regex(\"(a+)+\\1b\")].";

  @ParameterizedTest
  @ValueSource(ints = {1000, 100_000})
  void anInterruptStopsAParseThatHasNoLimit(int depth) {
    Parser parser =
        Grammars.builder("ug", ENDLESS).maxTime(Duration.ZERO).maxTermDepth(depth).build();
    Thread parsing = Thread.currentThread();
    CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS).execute(parsing::interrupt);
    ParseResult result = parser.parse("a".repeat(200));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.status()).isEqualTo(Status.LIMIT);
    assertThat(result.message()).contains("interrupted");
  }

  @Test
  void foreverIsNoLimit() {
    for (Duration time :
        List.of(
            ChronoUnit.FOREVER.getDuration(),
            Duration.ofMillis(Long.MAX_VALUE),
            Duration.ofDays(50),
            Duration.ofSeconds(Long.MIN_VALUE))) {
      assertThat(
              Grammars.builder("cfg", "S -> S S | 'a'")
                  .maxTime(time)
                  .build()
                  .parse(Collections.nCopies(60, Word.of("a")))
                  .status())
          .isEqualTo(Status.PARSED);
    }
  }

  @Test
  void aParameterIsCheckedWhereItIsSet() {
    Parser.Builder builder = Grammars.builder("cfg", "S -> 'a' 'a'");
    assertThatThrownBy(() -> builder.parameter("fragmnts", true))
        .hasMessageContaining("did you mean 'fragments'?");
    assertThatThrownBy(() -> builder.parameter("fragments", "yes"))
        .hasMessage("fragments must be true or false, not the String 'yes'");
    assertThatThrownBy(() -> builder.parameter("table", "lr"))
        .hasMessage("table must be lalr or slr, not 'lr'");
    assertThatThrownBy(() -> builder.maxTermDepth(0))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("maxTermDepth must be from 1 to 1000000, not 0");
    assertThat(builder.parameter("maxSentenceLength", 1L).build().parse("a", "a").status())
        .isEqualTo(Status.LIMIT);
    assertThat(builder.parameter("maxSentenceLength", -1).build().parse("a", "a").status())
        .isEqualTo(Status.PARSED);
  }

  @Test
  void aGrammarsErrorsAreData() {
    assertThatExceptionOfType(GrammarException.class)
        .isThrownBy(() -> Grammars.parser("ug", "s => [a].\n  s => b.\n:- strat(s)."))
        .satisfies(
            failure ->
                assertThat(failure.diagnostics())
                    .allMatch(error -> error.file().endsWith(".ug"))
                    .extracting(
                        error -> error.line() + ":" + error.column() + " " + error.message())
                    .containsExactly(
                        "2:8 the right side of a rule is a list",
                        "3:4 unknown declaration 'strat'"));
  }
}
