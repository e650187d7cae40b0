package org.unilr.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.tools.conllu.ConlluReader;

/**
 * Times {@code english} on web text beside release 37e5774, and with facts, mentions and events.
 */
final class EnglishRace {
  private static final List<String> VERBS =
      Words.split(
          "acquired bought sold hired fired named paid sent gave took made found told asked used"
              + " called met visited built opened closed signed wrote received offered provided"
              + " needed wanted liked loved helped recommended ordered charged fixed changed"
              + " checked included attached reviewed approved killed attacked moved showed brought"
              + " kept lost won joined");

  private static final int TURN = 200;

  private EnglishRace() {}

  static void run() throws Exception {
    Path examples =
        Files.write(
            Benchmarks.OUTPUT.resolve("fifty.events"),
            VERBS.stream().map(verb -> verb + ": {who} " + verb + " {what}").toList());
    List<String> released = new ArrayList<>(Commands.parse("english", "--fragments"));
    released.set(0, Benchmarks.release().resolve("unilr").toString());
    Map<String, List<String>> commands = new LinkedHashMap<>();
    commands.put("37e5774", released);
    commands.put("now", Commands.parse("english", "--fragments"));
    commands.put("with facts", Commands.parse("english", "--fragments", "--facts"));
    commands.put(
        "with mentions and fifty examples",
        Commands.parse("english", "--fragments", "--mentions", "--events", examples.toString()));
    List<String> warmUp = sentences("train");
    List<String> unseen = sentences("dev");
    List<Conversation> sides = new ArrayList<>();
    try {
      for (List<String> command : commands.values()) {
        sides.add(new Conversation(command));
        sides.get(sides.size() - 1).millis(warmUp);
      }
      Benchmarks.header(commands.keySet().toArray(String[]::new));
      Benchmarks.row(Arrays.stream(inTurns(sides, unseen)).boxed().toArray());
    } finally {
      sides.forEach(Conversation::close);
    }
  }

  /** Each side gets each sentence once. The turns are short, since a machine's speed drifts. */
  private static double[] inTurns(List<Conversation> sides, List<String> sentences)
      throws IOException {
    double[] millis = new double[sides.size()];
    for (int from = 0; from < sentences.size(); from += TURN) {
      List<String> turn = sentences.subList(from, Math.min(sentences.size(), from + TURN));
      for (int side = 0; side < millis.length; side++) {
        millis[side] += sides.get(side).millis(turn) / sentences.size();
      }
    }
    return millis;
  }

  private static List<String> sentences(String part) {
    return ConlluReader.readAll(
            List.of(Path.of("../shared/data/ewt/en_ewt-ud-" + part + ".conllu")))
        .stream()
        .map(sentence -> String.join(" ", sentence.forms()))
        .toList();
  }
}
