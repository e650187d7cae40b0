package org.unilr.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.Parser;
import org.unilr.Reading;
import org.unilr.Status;
import org.unilr.internal.grammar.notation.GrammarReader;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.RuleKeys;
import org.unilr.internal.support.collect.Numbering;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.tools.conllu.ConlluReader;
import org.unilr.testing.Grammars;
import org.unilr.testing.Shared;

class LearningTest {
  @TempDir Path folder;

  private Path learn(String grammar, String sentences, String... more) throws IOException {
    Path output = Files.createDirectories(folder.resolve("elsewhere")).resolve("learned.ug");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "learn",
                "--grammar",
                grammar,
                "--input",
                Files.writeString(folder.resolve("in.txt"), sentences).toString(),
                "--output",
                output.toString()));
    arguments.addAll(List.of(more));
    Run run = Run.of("", arguments.toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isZero();
    return output;
  }

  private static String sentences(String split) {
    return ConlluReader.readTrees(List.of(Shared.path("data/atis/en_atis-ud-" + split + ".conllu")))
        .stream()
        .map(entry -> String.join(" ", entry.forms()))
        .collect(Collectors.joining("\n"));
  }

  private static List<Object> whole(Reading reading) {
    return List.of(
        reading.tree().toStringWithTraces(),
        withoutNames(reading.semantics().orElse("")),
        reading.slots(),
        reading.dependencies());
  }

  private static String withoutNames(String meaning) {
    Numbering<String> variables = new Numbering<>();
    return Pattern.compile("(?<![\\w'])[A-Z]\\w*")
        .matcher(meaning)
        .replaceAll(match -> "V" + variables.number(match.group()));
  }

  private static void assertSound(Parser learned, Parser original, String sentence) {
    List<List<Object>> allowed =
        Grammars.parse(original, sentence).readings(2000).stream()
            .map(LearningTest::whole)
            .toList();
    Grammars.parse(learned, sentence)
        .readings(5)
        .forEach(reading -> assertThat(whole(reading)).as(sentence).isIn(allowed));
  }

  @Test
  void atisKeepsItsCoverageAndGivesOnlyReadingsOfTheOriginal() throws IOException {
    Parser learned = Parser.load(learn("atis", sentences("train")).toString());
    Parser original = Parser.load("atis");
    List<String> parsed =
        sentences("dev")
            .lines()
            .filter(line -> Grammars.parse(original, line).status() == Status.PARSED)
            .toList();
    assertThat(
            parsed.stream()
                .filter(line -> Grammars.parse(learned, line).status() == Status.PARSED)
                .count())
        .isGreaterThan(parsed.size() * 92L / 100);
    parsed.stream()
        .filter(
            line -> Grammars.parse(original, line).parses().compareTo(BigInteger.valueOf(200)) < 0)
        .forEach(line -> assertSound(learned, original, line));
  }

  @Test
  void gapsAreBuiltIntoRulesAndTheFallbackTakesTheRest() throws IOException {
    String file = learn("atis", "which flight did you book\nshow me a flight\n").toString();
    assertThat(Files.readString(Path.of(file)))
        .doesNotContain("=>\n    []", "gap_in")
        .contains("from ", "means ");
    for (Parser.Strategy strategy : Parser.Strategy.values()) {
      Parser learned = Parser.builder(file).strategy(strategy).build();
      assertThat(
              Grammars.parse(learned, "which meal did they serve")
                  .readings(1)
                  .get(0)
                  .tree()
                  .toStringWithTraces())
          .contains("*T*-1");
      assertSound(learned, Parser.load("atis"), "which meal did they serve");
      assertThat(Grammars.parse(learned, "they sleep").status()).isEqualTo(Status.NO_PARSE);
    }
    assertThat(Run.of("they sleep", "parse", "--tokenized", "--grammar", file, "--fallback").out())
        .contains("1 parse", "sleep(E)");
  }

  @Test
  void aGoodSentenceBeyondTheExamplesIsNotBlamed() throws IOException {
    String file = learn("atis", "show me a flight\n").toString();
    Parser learned = Parser.load(file);
    assertThat(Grammars.parse(learned, "they sleep").message())
        .startsWith("the learned grammar has no parse, but its original may have one");
    assertThat(Grammars.parse(learned, "show me a §").message()).contains("unknown word");
    assertThat(Run.of("", "explain", "--grammar", file, "they sleep").out())
        .contains("expected a word like");
  }

  @Test
  void semanticRulesThatTestOrBranchSurvive() throws IOException {
    Path grammar =
        Files.writeString(
            folder.resolve("g.ug"),
            """
            s => [np:[n=N], vp:[n=N]] means [A, B] -> B(A, N) ; [A, B] -> also(A, B).
            np:[n=N] => [word:[n=N]] means [good] -> fine.
            vp:[n=N] => ["is", word:[n=N]] means [W] -> X^Y^is(X, Y, W).
            word:[n=one] => ["a"] means good.
            word:[n=two] => ["b"] means good.
            word:[n=one] => ["c"] means bad.
            """);
    Parser learned = Parser.load(learn(grammar.toString(), "a is a\n", "--cut", "s").toString());
    assertThat(Grammars.meanings(learned, "b is b")).hasSize(2).contains("is(fine, two, good)");
    assertSound(learned, Parser.load(grammar.toString()), "a is c");
    assertThat(Grammars.parse(learned, "c is a").status()).isEqualTo(Status.NO_PARSE);
    assertThat(Grammars.parse(learned, "a is b").status()).isEqualTo(Status.NO_PARSE);
  }

  @Test
  void handThreadedGapsAndPlainGrammarsCanBeLearned() throws IOException {
    String gaps = Grammars.CASES.resolve("gaps.ug").toString();
    Parser learned =
        Parser.load(
            learn(gaps, "what does john seek\nis the cake easy to cut\n", "--cut", "np")
                .toString());
    assertThat(Grammars.parse(learned, "what does the cake cut").parses()).isEqualTo(1);
    assertSound(learned, Parser.load(gaps), "what does the cake cut");
    learned =
        Parser.load(
            learn(Grammars.CASES.resolve("catalan.cfg").toString(), "stir then stir\n").toString());
    assertThat(Grammars.parse(learned, "stir then stir then stir").parses()).isEqualTo(2);
  }

  @Test
  void rulesThatReadAlikeKeepTheirOwnDerivations() throws IOException {
    Path grammar =
        Files.writeString(
            folder.resolve("g.ug"),
            """
            s => [a].
            s => [b].
            a => [w:[k=a]].
            rare :: b => [w:[k=_]].
            :- weight(rare, -1).
            w:[k=a] => ["x"].
            w:[k=b] => ["y"].
            """);
    Parser learned = Parser.load(learn(grammar.toString(), "y\ny\nx\n", "--cut", "s").toString());
    assertThat(Grammars.parse(learned, "x").readings(5))
        .extracting(reading -> reading.tree().toString())
        .containsExactly("(ROOT (s (a (w x))))", "(ROOT (s (b (w x))))");
  }

  @Test
  void namesakesThatDifferOnlyInTheirHeadsKeepTheirOwn() throws IOException {
    Path grammar =
        Files.writeString(
            folder.resolve("g.ug"),
            """
            s => [pair].
            two :: pair => [head=w, obj=w].
            two :: pair => [nsubj=w, head=w].
            w => ["x"].
            """);
    List<Rule> rules = GrammarReader.read(Location.of(grammar)).rules();
    RuleKeys keys = new RuleKeys(rules);
    assertThat(List.of(2, 3))
        .allSatisfy(rule -> assertThat(keys.candidates(keys.keyOf(rule))).containsExactly(rule));
  }

  @Test
  void whatNeverHelpedIsDroppedUnlessNothingElseFits() throws IOException {
    Path grammar =
        Files.writeString(
            folder.resolve("g.ug"),
            """
            s => [v, np].
            high :: s => [v, np, pp].
            :- weight(high, 1).
            np => [np, pp].
            np => [n].
            pp => [p, np].
            s => [np, v].
            v => ["book"].
            v => ["sell"].
            n => ["seats"].
            p => ["near"].
            """);
    String examples = "book seats near seats\n".repeat(80) + "book seats\nseats near seats sell\n";
    String file = learn(grammar.toString(), examples, "--cut", "np,pp").toString();
    assertThat(Files.readString(Path.of(file))).contains(":- never_starts(");
    Parser learned = Parser.load(file);
    assertThat(Grammars.parse(learned, "book seats near seats").parses()).isEqualTo(1);
    assertThat(
            Grammars.parse(Parser.builder(file).pruning(false).build(), "book seats near seats")
                .parses())
        .isEqualTo(2);
    assertThat(Grammars.parse(learned, "book seats near seats near seats").status())
        .isEqualTo(Status.PARSED);
  }

  @Test
  void aRuleThatTheOriginalHasLostIsAnError() throws IOException {
    Path grammar = Files.writeString(folder.resolve("g.ug"), "top :: s => [w, w]. w => [\"a\"].");
    String learned = learn(grammar.toString(), "a a\n").toString();
    Files.writeString(grammar, "other :: s => [w]. w => [\"a\"].");
    assertThatThrownBy(() -> Parser.load(learned))
        .hasMessageContainingAll("learned.ug:", "no rule 'top'", "unilr learn");
  }

  @Test
  void aTestOfNumbersSurvivesInsideAMergedRule() throws IOException {
    Path grammar =
        Files.writeString(
            folder.resolve("g.ug"),
            """
            s => ["take", small] means [N] -> done & take(N).
            small => [n] means [N] -> N if N < 5.
            n => ["three"] means 3.
            n => ["nine"] means 9.
            """);
    Parser learned =
        Parser.load(learn(grammar.toString(), "take three\n", "--cut", "s").toString());
    assertThat(Grammars.meanings(learned, "take three")).containsExactly("done & take(3)");
    assertThat(Grammars.parse(learned, "take nine").status()).isEqualTo(Status.NO_PARSE);
  }

  @Test
  void factsHaveTheWordsAndTheConfidenceOfTheOriginal() throws IOException {
    String sentences = "The crew booked a flight .\nThere is a delay in Denver .\n";
    String file = learn("english", sentences).toString();
    List<JsonNode> learned = facts(file, sentences);
    List<JsonNode> original = facts("english", sentences);
    for (int at = 0; at < original.size(); at++) {
      assertThat(learned.get(at).findValuesAsText("text"))
          .isNotEmpty()
          .isEqualTo(original.get(at).findValuesAsText("text"));
      assertThat(learned.get(at).at("/0/roles/0/confidence").asDouble()).isGreaterThan(0.8);
    }
  }

  private static List<JsonNode> facts(String grammar, String sentences) throws IOException {
    List<JsonNode> facts = new ArrayList<>();
    for (String line :
        Run.of(sentences, "parse", "--tokenized", "--facts", "-f", "jsonl", "-g", grammar)
            .out()
            .lines()
            .toList()) {
      facts.add(new ObjectMapper().readTree(line).at("/readings/0/facts"));
    }
    assertThat(facts).hasSize((int) sentences.lines().count());
    return facts;
  }

  @Test
  void aSmallModelTakesThePlaceOfTheOriginals() throws IOException {
    List<String> cities =
        List.of(
            "Boston", "Denver", "Dallas", "Atlanta", "Seattle", "Chicago", "Miami", "Houston",
            "Detroit", "Oakland");
    StringBuilder sentences = new StringBuilder();
    for (String start : List.of("We flew", "They drove", "She will travel", "He moved")) {
      for (String from : cities) {
        for (String to : cities) {
          sentences.append("%s from %s to %s .\n".formatted(start, from, to));
        }
      }
    }
    Path file = learn("english", sentences.toString(), "--small-model");
    String unseen = "They flew from Portland to Phoenix .";
    assertThat(Grammars.meanings(Parser.load(file.toString()), unseen).get(0))
        .isEqualTo(Grammars.meanings(Parser.load("english"), unseen).get(0));
    String foreign = "The committee has postponed its decision until every member can attend .";
    assertThat(
            Grammars.meanings(Parser.builder(file.toString()).fallback(true).build(), foreign)
                .get(0))
        .isEqualTo(Grammars.meanings(Parser.load("english"), foreign).get(0));
    Files.delete(Path.of(file + ".context"));
    assertThat(Run.of(unseen, "parse", "-g", file.toString()).err()).contains("learned.ug.context");
  }

  @Test
  void aSmallModelNeedsALargeOneAndEnoughSentences() throws IOException {
    String input = Files.writeString(folder.resolve("few.txt"), "we flew to boston\n").toString();
    Path output = folder.resolve("few.ug");
    assertThat(
            Run.of("", "learn", "--small-model", "-g", "atis", "-i", input, "-o", output.toString())
                .err())
        .contains("needs a grammar with heads and a context model");
    assertThat(Run.of("", "learn", "--small-model", "-i", input, "-o", output.toString()).err())
        .contains("needs 300 different sentences that parse, and there are 1");
    assertThat(output).doesNotExist();
  }
}
