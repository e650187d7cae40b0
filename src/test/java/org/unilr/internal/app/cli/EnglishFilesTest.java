package org.unilr.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unilr.internal.grammar.notation.GrammarReader;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.support.file.Location;

/** Holds the files of english, and their reference page, to what the docs say of them. */
class EnglishFilesTest {
  private static final Path FOLDER = Path.of("grammars/english");
  private static final Pattern WEIGHT = Pattern.compile("(?m)^:- weight\\((.*), -?[\\d.]+\\)\\.$");
  private static final Pattern RULE_NAME = Pattern.compile("\\w+(\\(\\w+\\))?");
  private static final Pattern FUNCTOR = Pattern.compile("[a-z][a-z_ -]*");

  /** The categories whose words mean their lemmas, and are of no open class. */
  private static final Set<String> CLOSED =
      Set.of("p", "particle", "subordinator", "cc", "det", "predet", "degree", "bound", "amount");

  @Test
  void aWeightStandsBesideItsRuleOrInTheFileOfWeights() throws IOException {
    List<String> strays = new ArrayList<>();
    Set<String> weighted = new HashSet<>();
    try (Stream<Path> files = Files.walk(FOLDER)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".ug")).toList()) {
        // A grammar has either the tagger's words or the guessed ones, which share their names.
        if (file.endsWith("weights.ug") || file.endsWith("tagged.ug")) {
          continue;
        }
        String text = Files.readString(file);
        String rules = WEIGHT.matcher(text).replaceAll("").replaceAll("(?m)^%.*", "");
        for (String name : weightedNames(text)) {
          String last = name.replaceAll(".*\\(|\\)", "");
          if (!weighted.add(name) || !Pattern.compile("\\b" + last + "\\b").matcher(rules).find()) {
            strays.add(file + ": " + name);
          }
        }
      }
    }
    assertThat(strays).isEmpty();
  }

  private static List<String> weightedNames(String text) {
    return WEIGHT
        .matcher(text)
        .results()
        .flatMap(weight -> RULE_NAME.matcher(weight.group(1)).results())
        .map(name -> name.group())
        .toList();
  }

  @Test
  void theReferenceHasEveryFunctor() throws IOException {
    Set<String> functors = new TreeSet<>();
    for (Rule rule : GrammarReader.read(Location.of(FOLDER + "/english.ug")).rules()) {
      rule.meanings().forEach(meaning -> collect(meaning.result(), functors));
      if (rule.meanings().isEmpty() && rule.isLexical() && CLOSED.contains(rule.mother().name())) {
        functors.add(lemmaOf(rule));
      }
    }
    String page = Files.readString(Path.of("docs/functors.md"));
    functors.removeIf(
        name ->
            !FUNCTOR.matcher(name).matches()
                || Pattern.compile("`'?" + name + "'?[`(]").matcher(page).find());
    assertThat(functors).isEmpty();
  }

  private static String lemmaOf(Rule entry) {
    return String.join(
        " ",
        entry.daughters().stream()
            .map(daughter -> (Terminal) daughter.element())
            .map(word -> word.stem() != null ? word.stem() : word.word() != null ? word.word() : "")
            .toList());
  }

  private static void collect(Value value, Set<String> functors) {
    if (value instanceof Value.Atom atom) {
      functors.add(atom.name());
    } else if (value instanceof Value.Compound compound) {
      functors.add(compound.functor());
      compound.arguments().forEach(argument -> collect(argument, functors));
    }
  }
}
