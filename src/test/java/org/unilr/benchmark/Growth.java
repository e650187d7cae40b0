package org.unilr.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unilr.ParseResult;
import org.unilr.Parser;
import org.unilr.Status;
import org.unilr.internal.support.file.Location;
import org.unilr.testing.Grammars;

/** Shows how the time grows with the sentence and with the lexicon. */
final class Growth {
  private Growth() {}

  static void run() throws Exception {
    Benchmarks.header("grammar", "tokens", "ms", "twice the tokens, ms", "exponent");
    Parser catalan = Grammars.parser("cfg", "Job -> Job 'a' Job | 'a'");
    doubling("catalan.cfg", catalan, 111, 40);
    doubling("catalan.cfg", catalan, 225, 10);
    doubling("left-recursive list", unlimited("S -> S 'a' | 'a'"), 5000, 200);
    doubling("right-recursive list", unlimited("S -> 'a' S | 'a'"), 5000, 200);
    System.out.println();
    lexicon();
  }

  /** Drops one word of each sentence, and times the message of those that then have no parse. */
  static void explanations() throws Exception {
    Benchmarks.header("grammar", "unparsed sentences", "ms to parse and explain one");
    for (Workload work : Workload.values()) {
      Parser parser = Parser.load(work.grammar);
      List<String> unparsed =
          work.shortened().stream()
              .filter(sentence -> Grammars.parse(parser, sentence).status() == Status.NO_PARSE)
              .toList();
      Benchmarks.row(work.title, unparsed.size(), millis(parser, unparsed, 20) / unparsed.size());
    }
  }

  private static Parser unlimited(String grammar) {
    return Grammars.builder("cfg", grammar).maxSentenceLength(0).build();
  }

  private static void doubling(String title, Parser parser, int tokens, int runs) throws Exception {
    double twice = millis(parser, List.of("a ".repeat(2 * tokens + 1)), runs);
    double once = millis(parser, List.of("a ".repeat(tokens)), runs);
    Benchmarks.row(title, tokens, once, twice, Math.log(twice / once) / Math.log(2));
  }

  private static void lexicon() throws Exception {
    String text = Location.of(Workload.ALVEY.grammar).read(null).text();
    StringBuilder larger = new StringBuilder(text);
    Pattern entry = Pattern.compile("(?m)^([^#].*-> *['\"])(.*)$");
    for (int copy = 1; copy < 10; copy++) {
      for (Matcher found = entry.matcher(text); found.find(); ) {
        larger.append('\n').append(found.group(1)).append(copy).append(found.group(2));
      }
    }
    Benchmarks.header("Alvey's lexicon", "ms for all sentences");
    Benchmarks.row(
        "as it is", millis(Grammars.parser("fcfg", text), Workload.ALVEY.sentences(), 40));
    Benchmarks.row(
        "ten times larger",
        millis(Grammars.parser("fcfg", larger.toString()), Workload.ALVEY.sentences(), 40));
  }

  private static double millis(Parser parser, List<String> sentences, int runs) throws Exception {
    return 1000
        * Benchmarks.bestSeconds(
            runs,
            () -> {
              for (String sentence : sentences) {
                ParseResult result = Grammars.parse(parser, sentence);
                assertThat(result.status()).as(result.message()).isNotEqualTo(Status.LIMIT);
              }
            });
  }
}
