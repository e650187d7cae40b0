package org.unilr.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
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
    List<String> train = sentences("train");
    List<String> warmUp =
        IntStream.range(0, train.size() / 3).mapToObj(at -> train.get(3 * at)).toList();
    List<String> unseen = sentences("dev");
    List<Callable<Double>> sides = new ArrayList<>();
    for (List<String> command : commands.values()) {
      sides.add(
          () -> {
            try (Conversation parser = new Conversation(command)) {
              parser.millis(warmUp);
              return parser.millis(unseen) / unseen.size();
            }
          });
    }
    Benchmarks.header(commands.keySet().toArray(String[]::new));
    Benchmarks.row(Arrays.stream(Benchmarks.bestInTurns(sides)).boxed().toArray());
  }

  private static List<String> sentences(String part) {
    return ConlluReader.readAll(
            List.of(Path.of("../shared/data/ewt/en_ewt-ud-" + part + ".conllu")))
        .stream()
        .map(sentence -> String.join(" ", sentence.forms()))
        .toList();
  }
}
