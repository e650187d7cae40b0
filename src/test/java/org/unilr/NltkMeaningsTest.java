package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.unilr.internal.support.collect.Numbering;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.text.Words;
import org.unilr.testing.Grammars;
import org.unilr.testing.Shared;

/** The {@code # sem:} lines of the small grammars' suites are NLTK's meanings. */
class NltkMeaningsTest {
  private static final String MEANING = "# sem: ";
  private static final Pattern BINDER = Pattern.compile("(?:\\\\|\\b(?:all|exists) )([\\w ]+)\\.");

  @TestFactory
  Stream<DynamicTest> meaningsEqualNltks() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(Shared.path("data/small"))) {
      for (Path suite :
          files.filter(file -> file.toString().endsWith(".fcfg.txt")).sorted().toList()) {
        String text = Location.of(suite).read(null).text();
        if (text.contains(MEANING)) {
          tests.add(
              DynamicTest.dynamicTest(
                  suite.toString(), () -> check(suite.toString().replace(".txt", ""), text)));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests.stream();
  }

  private static void check(String grammar, String suite) {
    Parser parser = Parser.load(grammar);
    Matcher example = Pattern.compile("(?m)^\\d+: (.*)\n((?:# sem: .*\n)+)").matcher(suite);
    while (example.find()) {
      List<Reading> readings = Grammars.parse(parser, example.group(1)).readings(10_000);
      assertThat(readings.stream().map(reading -> renamed(reading.semantics().orElseThrow())))
          .as(example.group(1))
          .containsExactlyInAnyOrderElementsOf(
              example
                  .group(2)
                  .lines()
                  .map(line -> renamed(line.substring(MEANING.length())))
                  .toList());
    }
  }

  /** Names each bound variable after the position of its binder, and numbers {@code @x}. */
  private static String renamed(String meaning) {
    String text = meaning;
    int count = 0;
    Matcher binder = BINDER.matcher(text);
    for (int from = 0; binder.reset(text).find(from); from = binder.start() + 1) {
      int start = binder.start(1);
      int end = scopeEnd(text, binder.end());
      String scope = text.substring(start, end);
      for (String name : Words.split(binder.group(1))) {
        scope = scope.replaceAll("(?<![\\w@])" + name + "\\b", "v_" + count++);
      }
      text = text.substring(0, start) + scope + text.substring(end);
    }
    Numbering<String> unique = new Numbering<>();
    return Pattern.compile("@x\\d+")
        .matcher(text)
        .replaceAll(found -> "@x" + unique.number(found.group()));
  }

  private static int scopeEnd(String text, int from) {
    int depth = 0;
    for (int at = from; at < text.length(); at++) {
      char character = text.charAt(at);
      depth += character == '(' ? 1 : character == ')' ? -1 : 0;
      boolean connective = character == ' ' && "&|-<=".indexOf(text.charAt(at + 1)) >= 0;
      if (depth < 0 || (depth == 0 && (character == ',' || character == '>' || connective))) {
        return at;
      }
    }
    return text.length();
  }

  /** The expected meanings are NLTK's, but for the numbers in the names of referents. */
  @Test
  void boxesAreReducedAndMerged() {
    Parser parser = Parser.load(Grammars.CASES.resolve("boxes.fcfg").toString());
    assertThat(
            Stream.of(
                    "Ada sees an owl",
                    "every owl sees an owl",
                    "no owl sees it",
                    "Ada hoots and it hoots",
                    "every owl varies")
                .flatMap(sentence -> Grammars.meanings(parser, sentence).stream()))
        .containsExactly(
            "([x,z1],[Ada(x), owl(z1), see(x,z1)])",
            "([],[(([x],[owl(x)]) -> ([z1],[owl(z1), see(x,z1)]))])",
            "([],[-([x,z1],[owl(x), PRO(z1), see(x,z1)])])",
            "([e,e1,x,z1],[Ada(x), hoot(e), agent(e,x), PRO(z1), hoot(e1), agent(e1,z1)])",
            "([],[(([x],[owl(x)]) -> (([],[fly(x)]) | ([y],[(x = y)])))])");
  }
}
