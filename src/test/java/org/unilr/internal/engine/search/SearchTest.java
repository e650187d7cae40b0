package org.unilr.internal.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unilr.ParseResult;
import org.unilr.Parser;
import org.unilr.Reading;
import org.unilr.Status;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.reading.UtteranceContext;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.Tokenizer;
import org.unilr.testing.Grammars;

class SearchTest {
  private static final String HTML =
      "<span id=\"keys\"><kbd>↓</kbd> <kbd>↑</kbd> choose a next word, <kbd>Enter</kbd> takes"
          + " it</span>";
  private static final String TABLE =
      "| `width`, `height` | 5.50; 21 px | `{\"size\": 21, \"unit\": \"px\"}` | `Size`; or `null`"
          + " |";

  @Test
  void theManualListsThePassesOfEnglish() throws IOException {
    Path grammar = Files.createTempFile("extended", ".ug");
    Files.writeString(grammar, ":- include(english). noun(\"quadcopter\").");
    Settings settings =
        Settings.DEFAULT.with(Setting.GRAMMAR, grammar.toString()).with(Setting.FRAGMENTS, true);
    String section = Files.readString(Path.of("docs/architecture.md")).split("\n## The search")[1];
    List<String> documented =
        Pattern.compile("(?m)^\\| `(\\w+)` \\|")
            .matcher(section.split("\n## ")[0])
            .results()
            .map(row -> row.group(1))
            .toList();
    assertThat(GrammarStore.analyzer(settings, Progress.SILENT).passes()).isEqualTo(documented);
    Files.delete(grammar);
  }

  @Test
  void anAddedRuleChangesOnlyTheSentencesThatUseIt() {
    Parser english = Parser.load("english");
    Parser extended =
        Grammars.parser(
            "ug", ":- include(english). adjunct(urgency, [advmod=\"stat\"], [], _^E^urgent(E)).");
    for (String text :
        List.of(
            "These dog barks loudly at night.",
            "That cashiers have left the shop early.",
            "the of map lost pilot her who was the land to told and then",
            "The committee approved the budget after a long debate on Monday evening.")) {
      ParseResult usual = english.parseText(text);
      ParseResult result = extended.parseText(text);
      assertThat(List.of(result.status(), result.parses(), result.message()))
          .isEqualTo(List.of(usual.status(), usual.parses(), usual.message()));
    }
    String order = "The surgeon wants the nurses to bring the patient here and lift him stat.";
    assertThat(extended.parseText(order).readings(1).get(0).semantics().orElseThrow())
        .contains("urgent(");
  }

  @ParameterizedTest
  @CsvSource({"VBZ, false", "MD, true"})
  void theLanguageNamesTheTagsOfAMainVerb(String tag, boolean mayLackOne, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("tags.ug"),
            ":- include(english). :- language(main_verb_tags, [\"" + tag + "\"]).");
    Settings settings = Settings.DEFAULT.with(Setting.GRAMMAR, file.toString());
    CompiledGrammar grammar = GrammarStore.load(settings, Progress.SILENT);
    Candidate candidate =
        new Candidate(
            new RankingParser(
                grammar,
                GrammarStore.models(grammar.grammar(), ""),
                settings,
                RankingParser.ModelUse.TAG_AND_RANK),
            new Segmentation(Tokenizer.tokens("He sleeps.", grammar.language())),
            new SearchContext(UtteranceContext.of(settings, null), null, Limits.DEFAULT));
    assertThat(candidate.mayHaveMistaggedVerb()).isEqualTo(mayLackOne);
  }

  static Stream<String> junk() {
    return Stream.of(
        HTML,
        TABLE,
        "for (int i = 0; i < n; i++) { sum += weights[i] * values[i]; } ".repeat(4),
        "apples, pears, plums, ".repeat(160) + "the",
        "мы долго ждали поезда, но он так и не пришёл ".repeat(4));
  }

  @ParameterizedTest
  @MethodSource("junk")
  void everySentenceGetsATreeTagsAndHeads(String text) {
    assertWhole(Parser.builder("english").fragments(true).build().parseText(text));
  }

  @ParameterizedTest
  @CsvSource({"maxForestSize, 50", "maxTime, 1"})
  void pastALimitTheModelGivesTheTagsAndHeads(String limit, int value) {
    ParseResult result =
        Parser.builder("english")
            .fragments(true)
            .parameter(limit, value)
            .build()
            .parseText("The old pilot lost her map near the river and walked home. ".repeat(30));
    assertThat(result.status()).isEqualTo(Status.FRAGMENTS);
    assertThat(result.message()).contains(limit);
    assertWhole(result);
    Reading reading = result.readings(1).get(0);
    assertThat(reading.tree().toString())
        .startsWith("(ROOT (FRAG (DET The) (ADJ old) (NOUN pilot)");
    assertThat(reading.dependencies().get(0)).isEqualTo(new Reading.Arc(2, "det"));
  }

  private static void assertWhole(ParseResult result) {
    Reading reading = result.readings(1).get(0);
    assertThat(reading.tree().end()).isEqualTo(result.words().size());
    List<Reading.Arc> arcs = reading.dependencies();
    assertThat(arcs).hasSameSizeAs(result.words()).filteredOn(arc -> arc.head() < 0).hasSize(1);
    for (int word = 0; word < arcs.size(); word++) {
      IntStream above = IntStream.iterate(word, at -> at >= 0, at -> arcs.get(at).head());
      assertThat(above.limit(arcs.size() + 1L).count()).isLessThanOrEqualTo(arcs.size());
    }
  }

  @Test
  void withoutAModelTheLastTreeIsFlat() {
    ParseResult result =
        Grammars.builder("cfg", "S -> S S | 'a'")
            .fragments(true)
            .maxForestSize(5)
            .build()
            .parse("a", "a", "a", "a");
    assertThat(result.readings(5))
        .singleElement()
        .extracting(reading -> reading.tree().toString())
        .isEqualTo("(ROOT (FRAG (X a) (X a) (X a) (X a)))");
  }

  @Test
  void aPrunedPassGivesUpEarlyAndTheSameWayEveryTime() {
    Parser parser = Parser.load("english");
    String rows = (TABLE + " ").repeat(3);
    ParseResult first = parser.parseText(rows);
    parser.parseText(HTML);
    assertThat(first.status()).isEqualTo(Status.LIMIT);
    assertThat(first.message()).contains("its share under pruning");
    assertThat(parser.parseText(rows).message()).isEqualTo(first.message());
  }

  @Test
  void aLimitWhileCorrectingIsNoFailureToParse() {
    Parser.Builder builder =
        Grammars.builder("ug", "s => [\"begin\", row]. row => [row, row]. row => [\"a\"].")
            .tolerant(true);
    String text = "begni" + " a".repeat(40);
    assertThat(builder.build().parseText(text).status()).isEqualTo(Status.PARSED);
    assertThat(builder.maxForestSize(2000).build().parseText(text).status())
        .isEqualTo(Status.LIMIT);
  }

  @Test
  void anInterruptDoesNotShortenAResultForGood() {
    Parser parser = Grammars.parser("cfg", "S -> S S | 'a'");
    ParseResult result = Grammars.parse(parser, "a ".repeat(9));
    Thread.currentThread().interrupt();
    int cutShort = result.readings(1000).size();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(cutShort).isLessThan(1000);
    assertThat(result.message()).contains("interrupted");
    assertThat(trees(result))
        .isEqualTo(trees(Grammars.parse(parser, "a ".repeat(9))))
        .hasSize(1000);
    assertThat(result.message()).isEmpty();
  }

  private static List<String> trees(ParseResult result) {
    return result.readings(1000).stream().map(reading -> reading.tree().toString()).toList();
  }
}
