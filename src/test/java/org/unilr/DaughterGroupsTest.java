package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unilr.testing.Grammars;

class DaughterGroupsTest {
  private static List<String> meanings(String grammar, String sentence) {
    return Grammars.meanings(Grammars.parser("ug", grammar), sentence);
  }

  @Test
  void eachKindOfGroupHasItsMeaning() {
    String grammar =
        """
        s => [("go"; "run"), opt("to", place), many(manner), (place; manner; "now")] means [To, Hows, Last] -> go(To, Hows, Last).
        place => [("home"; "town")].
        manner => [each ["fast", "far"]].
        """;
    assertThat(meanings(grammar, "go now")).containsExactly("go(none, [], now)");
    assertThat(meanings(grammar, "run to town fast far home"))
        .containsExactly("go(town, [fast, far], home)");
  }

  @Test
  void whatIsAbsentDropsOutOfAConjunction() {
    assertThat(
            meanings(
                "s => [opt(a), \"x\", opt(a)] means [A, B] -> A & x & B. a => [\"a\"].", "x a"))
        .containsExactly("x & a");
  }

  @Test
  void featuresAreSharedWithGroups() {
    Parser parser =
        Grammars.parser(
            "ug",
            """
            s => [opt(d:[n=N]), some(w:[n=N])].
            d:[n=one] => ["a"].
            w:[n=one] => ["cat"].
            w:[n=two] => ["cats"].
            """);
    assertThat(
            Stream.of("a cat cat", "cats cats", "a cats", "cat cats")
                .map(sentence -> Grammars.parse(parser, sentence).status()))
        .containsExactly(Status.PARSED, Status.PARSED, Status.NO_PARSE, Status.NO_PARSE);
    assertThat(Grammars.parse(parser, "a cat cat").readings(1).get(0).tree().toString())
        .isEqualTo("(ROOT (s (d a) (w cat) (w cat)))");
  }

  @Test
  void freeTextYieldsToRealWordsAndKeepsItsSpelling() {
    Parser parser =
        Grammars.parser(
            "ug",
            ":- skip(\",\"). s => [\"play\", free_text, opt(\"on\", device)] means [What, On] ->"
                + " play(What, On). device => [\"radio\"].");
    assertThat(parser.parseText("play Don't Go, Jo on radio").readings(1).get(0).semantics())
        .contains("play('Don\\'t Go, Jo', radio)");
  }

  @Test
  void conditionsAndArithmeticChooseTheMeaning() {
    String grammar =
        "s => [n] means [N] -> small($eval(N * 2 + 0.5)) if N < 10, N > 0 ; [N] -> large(N) if N >="
            + " 10. n => [regex(\"\\w+\")].";
    assertThat(meanings(grammar, "3")).containsExactly("small(6.5)");
    assertThat(meanings(grammar, "12")).containsExactly("large(12)");
    assertThat(meanings(grammar, "0")).isEmpty();
    assertThat(meanings(grammar, "many")).isEmpty();
  }

  @Test
  void mistakesAreNamed() {
    Map.of(
            "s => [some(opt(\"a\"))].",
            "can be empty",
            "s => [a] means [A] -> A if foo(A). a => [\"a\"].",
            "comparison",
            "s => [\"a\"] means $value.",
            "vocabulary",
            "s => [vocabulary(v) & tag(\"X\")].",
            "only by its columns",
            "s => [" + "opt(a), ".repeat(11) + "a]. a => [\"a\"].",
            "1024")
        .forEach(
            (grammar, cause) ->
                assertThatThrownBy(() -> Grammars.parser("ug", grammar))
                    .hasMessageContaining(cause));
  }

  /** A group in the notation, and as a regular expression. */
  private record Group(String notation, String regex) {}

  private static Group randomGroup(Random random, int depth) {
    String letter = random.nextBoolean() ? "a" : "b";
    if (depth == 0) {
      return new Group(random.nextBoolean() ? letter : '"' + letter + '"', letter);
    }
    Group one = randomGroup(random, random.nextInt(depth));
    Group other = randomGroup(random, random.nextInt(depth));
    return switch (random.nextInt(5)) {
      case 0 -> new Group("opt(" + one.notation + ")", "(?:" + one.regex + ")?");
      case 1 ->
          new Group(
              "some(" + letter + ", " + one.notation + ")", "(?:" + letter + one.regex + ")+");
      case 2 ->
          new Group(
              "many(" + one.notation + ", \"" + letter + "\")", "(?:" + one.regex + letter + ")*");
      case 3 ->
          new Group(
              "(" + one.notation + "; " + other.notation + ")",
              "(?:" + one.regex + "|" + other.regex + ")");
      default ->
          new Group("[" + one.notation + ", " + other.notation + "]", one.regex + other.regex);
    };
  }

  @Test
  void groupsAcceptWhatTheirRegularExpressionDoes() {
    Random random = new Random(14);
    for (int round = 0; round < 150; round++) {
      Group first = randomGroup(random, 3);
      Group second = randomGroup(random, 2);
      String grammar =
          "s => [" + first.notation + ", " + second.notation + "]. a => [\"a\"]. b => [\"b\"].";
      Parser parser = Grammars.parser("ug", grammar);
      for (int bits = 2; bits < 64; bits++) {
        String letters =
            Integer.toBinaryString(bits).substring(1).replace('0', 'a').replace('1', 'b');
        assertThat(parser.parse(letters.split("")).status() == Status.PARSED)
            .as(grammar + " on " + letters)
            .isEqualTo(letters.matches(first.regex + second.regex));
      }
    }
  }
}
