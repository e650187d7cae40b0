package org.unilr.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.unilr.ParseResult;
import org.unilr.Parser;
import org.unilr.Reading;
import org.unilr.SuiteCase;
import org.unilr.Vocabulary;
import org.unilr.Word;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.tools.suite.Suite;
import org.unilr.testing.Grammars;
import org.unilr.testing.Shared;

class ShippedGrammarsTest {
  private static final String SUITES = "src/test/resources/suites/";

  @Test
  void theGrammarsKeepTo120Columns() throws IOException {
    List<Path> grammars;
    try (Stream<Path> files = Files.walk(Path.of("grammars"))) {
      grammars = files.filter(file -> file.toString().endsWith(".ug")).toList();
    }

    assertThat(grammars)
        .isNotEmpty()
        .allSatisfy(
            file ->
                assertThat(Files.readAllLines(file))
                    .filteredOn(line -> line.length() > 120)
                    .isEmpty());
  }

  @TestFactory
  Stream<DynamicTest> theCoreOfEnglishTellsGoodFromBadAndGivesTheMeanings() {
    return Stream.of("english.txt", "core.txt")
        .flatMap(suite -> Suites.sentences(SUITES + suite, "--grammar", SUITES + "strict.ug"));
  }

  @TestFactory
  Stream<DynamicTest> englishTellsGoodFromBadAndGivesTheMeanings() {
    return Suites.sentences(SUITES + "english.txt");
  }

  @TestFactory
  Stream<DynamicTest> englishHasTheConstructionsOfRealText() {
    return Suites.sentences(SUITES + "broad.txt");
  }

  @TestFactory
  Stream<DynamicTest> atisFindsTheSlots() {
    Parser parser = Parser.load("atis");
    return SuiteCase.read(SUITES + "atis.txt").stream()
        .map(example -> DynamicTest.dynamicTest(example.toString(), () -> example.check(parser)));
  }

  @Test
  void englishParsesAlveysShortSentences() {
    String sentences =
        Suite.read(Location.of(Shared.path("data/large/alvey.txt")).read(null)).cases().stream()
            .limit(86)
            .map(Suite.Case::sentence)
            .collect(Collectors.joining("\n"));
    Run run = Run.of(sentences, "parse", "--tokenized", "--format", "jsonl");
    assertThat(run.out().lines().filter(line -> line.contains("\"status\":\"parsed\"")).count())
        .isGreaterThanOrEqualTo(78);
  }

  @Test
  void atisMeetsItsTargets() {
    Run run =
        Run.of(
            "",
            "evaluate",
            "--grammar",
            "atis",
            "--worst",
            "0",
            Shared.path("data/atis/en_atis-ud-dev.conllu").toString(),
            "--slots",
            Shared.path("data/atis/slots-dev.jsonl").toString());
    Map<String, Double> figures = figures(run);
    assertThat(figures.get("coverage")).isGreaterThan(92);
    assertThat(figures.get("UAS")).isGreaterThan(91);
    assertThat(figures.get("LAS")).isGreaterThan(87);
    assertThat(figures.get("slot F1")).isGreaterThan(93);
    assertThat(figures.get("parsed when shuffled")).isLessThan(15);
  }

  @Test
  void aMovedPhraseDependsOnWhatItsGapWould() {
    Run run = Run.of("who does she want to see", "parse", "--tokenized", "--format", "conllu");
    assertThat(
            run.out()
                .lines()
                .filter(line -> line.contains("\t"))
                .map(line -> line.split("\t"))
                .map(fields -> fields[6] + " " + fields[7]))
        .containsExactly("6 obj", "4 aux", "4 nsubj", "0 root", "6 mark", "4 xcomp");
  }

  @Test
  void englishTakesPennTagsLemmasAndNamedEntities() {
    ParseResult result =
        Parser.load("english")
            .parse(
                List.of(
                    Word.of("new").startingEntity("LOC", 2),
                    Word.of("zembla"),
                    Word.of("wove").withTag("VBD").withLemma("weave"),
                    Word.of("geese").withTag("NNS").withLemma("goose")));
    assertThat(result.readings(1).get(0).semantics())
        .hasValue(
            "assert(weave(E) & past(E) & agent(E, name('new zembla')) & theme(E, q(some, X,"
                + " goose(X) & plural(X))))");
  }

  @Test
  void anExtendedGrammarKeepsItsRanking() {
    Parser extended =
        Grammars.parser(
            "ug",
            """
            :- include(atis).
            named(city, "oslo").
            sleeper :: core:[sort=thing] => [head=core, amod="lie-flat"].
            """);
    String sentence = "i want a flight leaving %s on monday and arriving in denver before noon";
    Reading known =
        Grammars.parse(Parser.load("atis"), sentence.formatted("boston")).readings(1).get(0);
    Reading added = Grammars.parse(extended, sentence.formatted("oslo")).readings(1).get(0);
    assertThat(added.dependencies()).isEqualTo(known.dependencies());
    assertThat(added.score()).isGreaterThan(Math.log(0.5));
    assertThat(added.slots()).contains(new Reading.Slot("fromloc.city_name", "oslo", 5, 6));
  }

  @Test
  void aUsersGrammarBuildsOnTheCoreWithItsMacros() {
    Parser parser =
        Grammars.parser(
            "ug",
            ":- include(\"english/core.ug\"). noun(each [\"drone\", \"waypoint\"]). verb(\"hover\","
                + " each [none, pp(over)]).");
    assertThat(parser.usesTags()).isFalse();
    assertThat(Grammars.meanings(parser, "drones hovered"))
        .containsExactly("assert(hover(E) & past(E) & agent(E, q(some, X, drone(X) & plural(X))))");
  }

  @Test
  void englishKeepsItsAccuracyOnWebText() {
    Map<String, Double> figures =
        figures(
            Run.of(
                "",
                "evaluate",
                "--worst",
                "0",
                Shared.path("data/ewt/en_ewt-ud-dev.conllu").toString()));
    assertThat(figures.get("coverage")).isGreaterThan(86);
    assertThat(figures.get("UAS")).isGreaterThan(90.5);
    assertThat(figures.get("LAS")).isGreaterThan(88);
    assertThat(figures.get("parsed when shuffled")).isLessThan(10);
  }

  private static Map<String, Double> figures(Run run) {
    return run.out()
        .lines()
        .map(line -> line.split(": "))
        .collect(Collectors.toMap(parts -> parts[0], parts -> Double.valueOf(parts[1])));
  }

  @TestFactory
  Stream<DynamicTest> homeGivesTheseIntentsAndNoOtherSlots() {
    return Suites.sentences(
        SUITES + "home.txt",
        "--grammar=home",
        "--tolerant",
        "--vocabulary=area=" + SUITES + "area.csv",
        "--vocabulary=name=" + SUITES + "name.csv");
  }

  @TestFactory
  Stream<DynamicTest> homeInGermanGivesTheseIntentsAndNoOtherSlots() {
    return Suites.sentences(
        SUITES + "home-de.txt",
        "--grammar=home-de",
        "--tolerant",
        "--vocabulary=area=" + SUITES + "raum.csv");
  }

  @Test
  void homeKeepsItsAccuracyOnHomeAssistantsSentences() throws IOException {
    Parser parser = Parser.load("home");
    for (String name : List.of("name", "area", "floor")) {
      parser =
          parser.withVocabulary(
              name, Vocabulary.read(Shared.path("data/home/" + name + ".csv").toString()));
    }
    List<String> lines = Files.readAllLines(Shared.path("data/home/commands.jsonl"));
    int right = 0;
    for (String line : lines) {
      JsonNode wanted = new ObjectMapper().readTree(line);
      for (Reading reading : parser.parseText(wanted.get("text").asText()).readings(1)) {
        right += reading.intents().size() == 1 && isWanted(reading, wanted) ? 1 : 0;
      }
    }
    assertThat(100.0 * right / lines.size()).isGreaterThan(98.5);
  }

  /** The published slots leave out the scope, and often what a device's own row says. */
  private static boolean isWanted(Reading reading, JsonNode wanted) {
    Reading.Intent intent = reading.intents().get(0);
    Map<String, String> slots = new HashMap<>();
    wanted
        .get("slots")
        .properties()
        .forEach(slot -> slots.put(slot.getKey(), slot.getValue().asText()));
    for (Reading.Slot slot : intent.slots()) {
      String value = slots.remove(slot.name());
      if (value == null
          ? !Set.of("scope", "domain", "device_class").contains(slot.name())
          : !value.equalsIgnoreCase(reading.value(slot).orElseThrow().toString())) {
        return false;
      }
    }
    return slots.isEmpty() && intent.name().equals(wanted.get("intent").asText());
  }
}
