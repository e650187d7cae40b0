package org.unilr.internal.input.segmentation;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.Offsets;
import org.unilr.ParseResult;
import org.unilr.Parser;
import org.unilr.Reading;
import org.unilr.Status;
import org.unilr.Tree;
import org.unilr.Word;
import org.unilr.internal.support.text.Words;
import org.unilr.testing.Grammars;
import org.unilr.testing.Segmenters;
import org.unilr.type.Slot;
import org.unilr.uima.UniLrParser;

class SegmentationTest {
  private static final Parser HOUSE =
      Grammars.parser(
          "ug",
          """
          :- ignore_case.
          :- skip([".", ",", "!", "-", "please", "thank you"]).
          s => [head="open", obj=things] means [Things] -> open(Things).
          s => [head="set", obj=amount].
          s => [head="add", obj=number, dep="-", dep=number] means [A, B] -> minus(A, B).
          s => [head="say", punct="“", obj=thing, punct="”"].
          things => [thing].
          things => [head=thing, punct=",", conj=things] means [A, B] -> and(A, B).
          thing => [each ["walk-in pantry", "in/out hatch", "hall, east", "St. Anne gate", "USB-C cable", "Mira's locker", "hall"]].
          amount => [nummod=number, head=unit] means [N, Unit] -> amount(N, Unit).
          unit => [each ["°", "°C", "%"]].
          number => [regex("-?\\d+(\\.\\d+)?")].
          :- slot(number, amount({_}, _)).
          """);

  private static final List<String> REQUESTS =
      List.of(
          "Show me one-way flights from St. Louis to Reno.",
          "FLIGHTS FROM BOSTON TO RENO AFTER 9AM",
          "I'd like a round-trip fare under $500!",
          "What's the cheapest non-stop flight to Denver, Colorado on July 4th?",
          "flights to reno at 6:05 p.m.",
          "Please list Delta's first-class fares from Dallas to O'Hare.");

  private static String meaning(ParseResult result) {
    return result.readings(1).stream()
        .flatMap(reading -> reading.semantics().stream())
        .findFirst()
        .orElse(result.message());
  }

  private static List<Word> cutAtRandom(String text, Random random) {
    List<Word> tokens = new ArrayList<>();
    double probability = random.nextDouble();
    Words.forEachWord(
        text,
        (begin, end) -> {
          int from = begin;
          for (int at = begin + 1; at <= end; at++) {
            if (at == end || random.nextDouble() < probability) {
              tokens.add(Word.of(text.substring(from, at)).at(from, at));
              from = at;
            }
          }
        });
    return tokens;
  }

  private static Stream<Tree> leaves(Tree tree) {
    return tree.isWord()
        ? Stream.of(tree)
        : tree.children().stream().flatMap(SegmentationTest::leaves);
  }

  static Stream<Arguments> sentences() {
    return Stream.of(
            Stream.of(
                    "Open walk-in pantry, in/out hatch, hall, east, please!",
                    "open St. Anne gate, USB–C cable, Mira‘s locker.",
                    "set -4.5°C",
                    "add 5-4")
                .map(text -> Arguments.of(HOUSE, text)),
            REQUESTS.stream().map(text -> Arguments.of(Parser.load("atis"), text)),
            Stream.of("I don't like the pilot's twenty-one books.", "She can't pay $5.50 at 9am!")
                .map(
                    text -> Arguments.of(Parser.load("src/test/resources/suites/strict.ug"), text)))
        .flatMap(Function.identity());
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("sentences")
  void anyCutGivesTheSameMeaningAndATreeOverItsOwnTokens(Parser parser, String text) {
    ParseResult typed = parser.parseText(text);
    assertThat(typed.status()).as(typed.message()).isEqualTo(Status.PARSED);
    Random random = new Random(12);
    for (int i = 0; i < 150; i++) {
      List<Word> tokens = cutAtRandom(text, random);
      ParseResult result = parser.parse(tokens);
      assertThat(meaning(result)).as(tokens.toString()).isEqualTo(meaning(typed));
      Reading reading = result.readings(1).get(0);
      assertThat(leaves(reading.tree()).map(Tree::begin))
          .isEqualTo(IntStream.range(0, tokens.size()).boxed().toList());
      assertThat(reading.slots())
          .allMatch(
              slot ->
                  text.substring(reading.offsets(slot).begin(), reading.offsets(slot).end())
                      .equals(slot.text()));
      assertIsTree(reading.dependencies(), tokens.size());
    }
  }

  private static void assertIsTree(List<Reading.Arc> arcs, int tokens) {
    assertThat(arcs).hasSize(tokens).filteredOn(arc -> arc.head() < 0).hasSize(1);
    assertThat(
            IntStream.range(0, tokens)
                .map(
                    token ->
                        (int)
                            IntStream.iterate(token, at -> at >= 0, at -> arcs.get(at).head())
                                .limit(tokens + 1)
                                .count()))
        .allMatch(depth -> depth <= tokens);
  }

  @Test
  void everyTokenizerGivesTheSameSlots() throws Exception {
    AnalysisEngineDescription parser =
        AnalysisEngineFactory.createEngineDescription(
            UniLrParser.class, "modelLocation", "atis", "typedText", "lines");
    List<List<String>> found = new ArrayList<>();
    for (List<AnalysisEngineDescription> before :
        List.of(
            List.<AnalysisEngineDescription>of(),
            List.of(Segmenters.openNlp()),
            List.of(AnalysisEngineFactory.createEngineDescription(BreakIteratorSegmenter.class)))) {
      String text = String.join("\n", REQUESTS);
      JCas jcas = JCasFactory.createText(text, "en");
      if (!before.isEmpty()) {
        Pattern.compile(".+")
            .matcher(text)
            .results()
            .forEach(line -> new Sentence(jcas, line.start(), line.end()).addToIndexes());
        AnalysisEngineFactory.createEngine(before.get(0), "writeSentence", false).process(jcas);
      }
      SimplePipeline.runPipeline(jcas, parser);
      found.add(
          JCasUtil.select(jcas, Slot.class).stream()
              .map(slot -> slot.getName() + "=" + slot.getCoveredText())
              .toList());
    }
    assertThat(found.get(0))
        .isEqualTo(found.get(1))
        .isEqualTo(found.get(2))
        .contains(
            "round_trip=one-way",
            "fromloc.city_name=St. Louis",
            "toloc.city_name=RENO",
            "depart_time.time=9AM",
            "fare_amount=$500",
            "depart_time.time=6:05 p.m.");
  }

  @Test
  void skippedTokensStayInTheTreeAndAddNoParses() {
    ParseResult result = HOUSE.parseText("Please open, hall, thank you!");
    assertThat(result.parses()).isOne();
    assertThat(result.readings(1).get(0).tree())
        .hasToString(
            "(ROOT (X Please) (s (X open) (X ,) (things (thing hall))) (X ,) (X thank) (X you) (X"
                + " !))");
    assertThat(HOUSE.parseText("open please hatch").message()).contains("'hatch', position 3");
    assertThat(meaning(HOUSE.parseText("open hall, hall, hall, hall, hall, hall, hall, please")))
        .startsWith("open(and(hall, and(hall,");
  }

  @Test
  void aSignThatIsPartOfANumberIsNotSkipped() {
    assertThat(
            Stream.of("set -4°", "set −4°", "set 4.5%").map(text -> meaning(HOUSE.parseText(text))))
        .containsExactly("amount(-4, '°')", "amount(-4, '°')", "amount('4.5', '%')");
    assertThat(HOUSE.parseText("set .5%").status()).isEqualTo(Status.NO_PARSE);
  }

  @Test
  void aCoarseTokenIsReadInItsPieces() {
    Reading reading = HOUSE.parse("set", "21°C").readings(1).get(0);
    assertThat(reading.slots()).containsExactly(new Reading.Slot("number", "21", 1, 2));
    assertThat(reading.offsets(reading.slots().get(0))).isEqualTo(new Offsets(4, 6));
    assertThat(reading.tree()).hasToString("(ROOT (s (X set) (amount (unit 21°C))))");
    assertThat(meaning(Parser.load("atis").parse("flights to reno"))).contains("to(X, city(reno))");
  }

  @Test
  void tokensWithASpaceBetweenThemNeverJoin() {
    assertThat(HOUSE.parse("open", "ha", "ll").status()).isEqualTo(Status.NO_PARSE);
  }

  @Test
  void tokensThatParseAsTheyWereGivenStillDo() {
    Parser parser = Grammars.parser("cfg", "S -> A 'tür' | 'haustür' A\nA -> 'haus'");
    assertThat(parser.parse(List.of(Word.of("haus").at(0, 4), Word.of("tür").at(4, 7))).parses())
        .isOne();
  }

  @Test
  void quotesOfAnyKindMatchWithoutAddingParses() {
    assertThat(
            Stream.of("say “hall”", "say \"hall\"", "say «hall»")
                .map(text -> HOUSE.parseText(text).parses().intValue()))
        .containsOnly(1);
    assertThat(Grammars.parser("cfg", "S -> \"it's\" | 'it’s'").parse("it’s").parses()).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "a-", "1.", "A'", "开"})
  void hugeTokensAndHugeRunsGetAnAnswer(String unit) {
    String run = unit.repeat(1000).substring(0, 1000);
    for (Parser parser : List.of(HOUSE, Parser.load("atis"), Parser.load("english"))) {
      for (ParseResult result :
          List.of(
              parser.parse(unit.repeat(1_000_000 / unit.length())),
              parser.parseText(unit.repeat(1_000_000 / unit.length())),
              parser.parse(
                  IntStream.range(0, run.length())
                      .mapToObj(at -> Word.of(run.substring(at, at + 1)).at(at, at + 1))
                      .toList()))) {
        assertThat(result.message()).doesNotContain("maxTime");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          add thank you notes to the shopping list   | thank you notes
          announce thanks for coming please          | thanks for coming
          play Please Please Me                      | Please Please Me
          announce a big thank you to all            | a big thank you to all
          please add milk please to the list, thanks | milk
          add please! milk to the list               | milk
          play for me the album Help                 | Help
          """)
  void freeTextKeepsTheSkippedWordsAtItsStartAndInside(String request, String text) {
    Reading reading = Parser.load("home").parseText(request).readings(1).get(0);
    Reading.Slot slot = reading.slots().get(reading.slots().size() - 1);
    assertThat(slot.text()).isEqualTo(text);
    assertThat(reading.semantics().orElseThrow()).containsPattern("\\('?" + text + "'?\\)");
    assertThat(reading.offsets(slot))
        .isEqualTo(new Offsets(request.indexOf(text), request.indexOf(text) + text.length()));
  }
}
