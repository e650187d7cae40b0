package org.unilr.internal.grammar.notation.ug;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.IntentRules;
import org.unilr.internal.support.text.Words;
import org.unilr.testing.Grammars;

/** Holds the shipped grammars, and their {@code public.names}, to what each release had. */
class PublicNamesTest {
  /** The commit of each edition. */
  private static final List<String> RELEASES = List.of("6cfa65a", "038c6db", "37e5774");

  /** What has been made public since the last release, as in {@code home category action}. */
  private static final Set<String> UNRELEASED = Set.of();

  private static final List<String> FOLDERS =
      List.of("english", "atis", "values", "home", "values-de", "home-de");

  private static final Pattern INTENT = Pattern.compile("'([A-Z][a-z]\\w+)'");

  /** Retired names are defined only for a grammar that mentions them. */
  private static final Set<String> DEFINED =
      ShippedNames.of(
          List.of(
              ":- include(english). :- weight(bare_hour, 0).",
              ":- include([atis, \"english/lexicon/tagged.ug\"]).",
              ":- include(home). :- hide([target, value_millions]).",
              ":- include('home-de')."));

  static IntStream editions() {
    return IntStream.rangeClosed(1, RELEASES.size());
  }

  @ParameterizedTest
  @MethodSource("editions")
  void everyReleasedNameIsStillDefined(int edition) throws IOException {
    assertThat(released(edition)).filteredOn(name -> !DEFINED.contains(name)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("editions")
  void anEditionHasTheNamesOfItsRelease(int edition) throws IOException {
    assertSame(publicIn(edition), released(edition));
  }

  @Test
  void theNewestEditionHasNoUnlistedName() throws IOException {
    Set<String> listed = new TreeSet<>(UNRELEASED);
    for (int edition = 1; edition <= RELEASES.size(); edition++) {
      listed.addAll(released(edition));
    }

    assertSame(publicIn(PublicNames.NEWEST_EDITION), listed);
    assertThat(DEFINED).containsAll(listed);
  }

  @Test
  void anExtensionOfEnglishCanUseWhatEarlierEditionsHad() {
    Grammar grammar =
        Grammars.read(
            "own.ug",
            """
            :- include(english).
            :- weight(bare_hour, 3).
            comma_list(own, adjp, @properties).
            own :: name => [@with_s, @without_s, @verb_form(penn("VB", "VBP"))].
            """);

    assertThat(grammar.rules())
        .extracting(rule -> rule.name() + " " + rule.daughters().size() + " " + rule.weight())
        .contains("bare_hour 1 3.0", "comma_list(own) 3 0.0", "own 3 0.0");
  }

  @Test
  void modelsKnowAShippedRuleByItsNameThoughAUserHasACategoryOfThatName() {
    List<String> shipped = outlines(":- include(home).");

    assertThat(outlines(":- include(home). action => [\"a\", level]. level => [\"b\"]."))
        .containsAll(shipped);
  }

  private static List<String> outlines(String text) {
    Grammar grammar = Grammars.read("own.ug", text);
    return grammar.rules().stream()
        .map(rule -> grammar.labelOf(rule) + " " + rule.outline())
        .toList();
  }

  @Test
  void theLimitsOfHomeBindAllItsIntents() throws IOException {
    IntentRules rules = Grammars.read("own.ug", ":- include(home).").declarations().intentRules();
    Set<String> intents = new TreeSet<>();
    for (String folder : List.of("home", "home-de")) {
      try (Stream<Path> files = Files.list(Path.of("grammars", folder))) {
        for (Path file : files.toList()) {
          INTENT.matcher(Files.readString(file)).results().forEach(it -> intents.add(it.group(1)));
        }
      }
    }

    assertThat(intents).isNotEmpty().allMatch(intent -> rules.isSingle(intent, "area"));
  }

  private static void assertSame(Set<String> declared, Set<String> listed) {
    assertThat(declared)
        .as("public but not listed")
        .filteredOn(it -> !listed.contains(it))
        .isEmpty();
    assertThat(listed)
        .as("listed but not public")
        .filteredOn(it -> !declared.contains(it) && !it.startsWith(ShippedNames.ANY + " "))
        .isEmpty();
  }

  private static Set<String> publicIn(int edition) {
    Set<String> lines = new TreeSet<>();
    for (String folder : FOLDERS) {
      PublicNames.of(folder).editionsByName().entrySet().stream()
          .filter(name -> name.getValue().contains(edition))
          .forEach(name -> lines.add(ShippedNames.line(folder, name.getKey())));
    }
    return lines;
  }

  private static Set<String> released(int edition) throws IOException {
    Path file = Path.of("src/test/resources/released", RELEASES.get(edition - 1), "names.txt");
    Set<String> lines = new TreeSet<>();
    Stream.of(Files.readString(file).replaceAll("#.*", "").strip().split("\\n(?=\\w)", -1))
        .map(entry -> entry.split(": ", 2))
        .forEach(entry -> Words.split(entry[1]).forEach(name -> lines.add(entry[0] + " " + name)));
    assertThat(lines).isNotEmpty();
    return lines;
  }
}
