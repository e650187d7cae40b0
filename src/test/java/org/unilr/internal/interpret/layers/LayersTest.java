package org.unilr.internal.interpret.layers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unilr.Parser;
import org.unilr.Reading;
import org.unilr.Tree;
import org.unilr.internal.grammar.notation.GrammarReader;
import org.unilr.internal.model.network.LemmaRules;
import org.unilr.internal.model.network.Tag;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.tools.conllu.ConlluLine;
import org.unilr.internal.tools.conllu.ConlluReader;
import org.unilr.internal.tools.conllu.ConlluSentence;
import org.unilr.internal.tools.training.LemmaLearner;
import org.unilr.testing.Shared;

class LayersTest {
  private static final String DEV = "data/ewt/en_ewt-ud-dev.conllu";
  private static final Language ENGLISH =
      GrammarReader.read(Location.of("english")).declarations().language();

  private static List<ConlluSentence> read(InputStream input) {
    return Stream.generate(new ConlluReader(input, "treebank")::next)
        .takeWhile(Objects::nonNull)
        .toList();
  }

  private static List<ConlluSentence> treebank(String name) throws IOException {
    try (InputStream input = Files.newInputStream(Shared.path(name))) {
      return read(input);
    }
  }

  @Test
  void theGraphOfARightTreeIsNearlyAlwaysRight() throws IOException {
    int words = 0;
    int right = 0;
    for (ConlluSentence sentence : treebank(DEV)) {
      List<List<Dependencies.Arc>> graph =
          EnhancedGraph.of(
              sentence.arcs(),
              sentence.tags().stream().map(Tag::of).toList(),
              sentence.forms(),
              ENGLISH,
              (predicate, word) -> false);
      Iterator<ConlluLine> lines = sentence.words().iterator();
      for (List<Dependencies.Arc> arcs : graph) {
        words++;
        right +=
            arcs.stream()
                    .map(arc -> (arc.head() + 1) + ":" + arc.label())
                    .collect(Collectors.joining("|"))
                    .equals(lines.next().enhanced())
                ? 1
                : 0;
      }
    }
    assertThat(100.0 * right / words).isGreaterThan(98);
  }

  private static String enhancedLabel(String relation, String marker, Language language) {
    return EnhancedGraph.of(
            List.of(
                new Dependencies.Arc(Dependencies.ROOT, "root"),
                new Dependencies.Arc(2, "case"),
                new Dependencies.Arc(0, relation)),
            Stream.of("VERB", "ADP", "NOUN").map(Tag::of).toList(),
            List.of("left", marker, "dawn"),
            language,
            (predicate, word) -> false)
        .get(2)
        .get(0)
        .label();
  }

  @Test
  void aLabelTakesOnlyTheMarkersThatItsLanguageLists() {
    assertThat(enhancedLabel("obl", "Within", ENGLISH)).isEqualTo("obl:within");
    assertThat(enhancedLabel("advcl", "within", ENGLISH)).isEqualTo("advcl");
    assertThat(enhancedLabel("obl", "bei", ENGLISH)).isEqualTo("obl");
    Language unlisted = ENGLISH.with(Map.of(Language.Kind.OBL_MARKERS, List.of()));
    assertThat(enhancedLabel("obl", "bei", unlisted)).isEqualTo("obl:bei");
  }

  @Test
  void lemmasAreLearnedFromEndingsAndExceptions() {
    StringBuilder lines = new StringBuilder();
    for (String word :
        List.of(
            "maps map NNS",
            "pens pen NNS",
            "cups cup NNS",
            "mice mouse NNS",
            "Oslo Oslo NNP",
            "Pen pen NN")) {
      List<String> parts = Words.split(word);
      lines
          .append(
              String.join(
                  "\t",
                  "1",
                  parts.get(0),
                  parts.get(1),
                  "NOUN",
                  parts.get(2),
                  "_",
                  "0",
                  "root",
                  "_",
                  "_"))
          .append("\n\n");
    }
    LemmaRules rules =
        LemmaLearner.learn(
            read(new ByteArrayInputStream(lines.toString().getBytes(UTF_8))), List.of());
    Tag plural = Tag.of("NOUN NNS");
    assertThat(rules.lemma("Hats", plural, List::of)).isEqualTo("hat");
    assertThat(rules.lemma("Mice", plural, List::of)).isEqualTo("mouse");
    assertThat(rules.lemma("geese", plural, () -> List.of("goose"))).isEqualTo("goose");
    assertThat(rules.lemma("Reno", Tag.of("NOUN NNP"), List::of)).isEqualTo("Reno");
  }

  @Test
  void theTreesOfRealTextObeyTheGuidelines() throws IOException {
    Parser english = Parser.builder("english").fragments(true).build();
    List<String> faults = new ArrayList<>();
    for (ConlluSentence sentence : treebank(DEV).subList(0, 600)) {
      Reading reading = english.parseText(String.join(" ", sentence.forms())).readings(1).get(0);
      List<Tree> words = leaves(reading.tree()).toList();
      List<Reading.Arc> arcs = reading.dependencies();
      for (int word = 0; word < arcs.size(); word++) {
        if (arcs.get(word).head() >= 0
            && !(fitsItsTag(word, arcs, words.get(word).tag().orElseThrow())
                && fitsItsPlace(word, arcs))) {
          faults.add(
              arcs.get(word).label()
                  + " of "
                  + words.get(word).text()
                  + " in "
                  + reading.tree().text());
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  private static Stream<Tree> leaves(Tree tree) {
    return tree.isWord() ? Stream.of(tree) : tree.children().stream().flatMap(LayersTest::leaves);
  }

  private static boolean fitsItsTag(int word, List<Reading.Arc> arcs, String tag) {
    String label = arcs.get(word).label();
    return tag.equals("PUNCT") == label.equals("punct")
        && (arcs.contains(new Reading.Arc(word, "fixed"))
            || !(label + " " + tag)
                .matches(
                    "(aux\\S*|cop) (?!AUX).*|det\\S* (?!DET|PRON).*|advmod"
                        + " (NOUN|VERB|ADP|PRON)|(case|mark|cc) (PRON|DET|NUM|ADJ|PROPN)"));
  }

  private static boolean fitsItsPlace(int word, List<Reading.Arc> arcs) {
    Reading.Arc arc = arcs.get(word);
    String kind = arc.label().matches("[nc]subj(:pass)?") ? "[nc]subj(:pass)?" : "obj";
    return !arc.label().endsWith(":tmod")
        && (arc.head() < word || !arc.label().matches("conj|fixed|flat|appos"))
        && !arcs.get(arc.head()).label().equals("punct")
        && arcs.stream()
                .filter(other -> other.head() == arc.head() && other.label().matches(kind))
                .count()
            < 2;
  }
}
