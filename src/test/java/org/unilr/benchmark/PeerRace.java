package org.unilr.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times UniLR and its peers on the large grammars. */
final class PeerRace {
  private static final int FOLDS = 3;
  private static final int BROKEN = 6;

  /** NLTK takes up to a minute for a sentence of Alvey, so it gets a sample there. */
  private static final int NLTK_STRIDE = 10;

  private PeerRace() {}

  static void run() throws Exception {
    Benchmarks.header("grammar", "NLTK, ms", "fastest peer", "its ms", "UniLR, ms", "times faster");
    Map<String, Map<String, Double>> millisByParserByGrammar = new LinkedHashMap<>();
    for (Workload work : Workload.values()) {
      List<String> sentences = work.sentences();
      int stride = work == Workload.ALVEY ? NLTK_STRIDE : 1;
      double nltk = work.peerMillis("nltk", select(sentences, i -> i % stride == 0));
      Times best = race(work, sentences);
      double peer = best.peer;
      double ours = best.ours;
      String name = work.fastestPeer.equals("marpa") ? "Marpa" : "SWI-Prolog";
      Benchmarks.row(work.title, nltk, name, peer, ours, peer / ours);
      Map<String, Double> millis = new LinkedHashMap<>();
      millis.put("NLTK", nltk);
      millis.put(name, peer);
      millis.put("UniLR", ours);
      millisByParserByGrammar.put(work.title, millis);
    }
    Times broken = race(Workload.ALVEY, Workload.ALVEY.shortened());
    Benchmarks.row(
        "Alvey, a word dropped",
        "",
        "SWI-Prolog",
        broken.peer,
        broken.ours,
        broken.peer / broken.ours);
    Files.writeString(
        Benchmarks.OUTPUT.resolve("peers.svg"), Charts.logarithmicBars(millisByParserByGrammar));
  }

  private record Times(double peer, double ours) {}

  private static Times race(Workload work, List<String> sentences) throws Exception {
    double[] best =
        Benchmarks.bestInTurns(
            List.of(
                () -> work.peerMillis(work.fastestPeer, sentences),
                () -> millis(Commands.parse(work.grammar, "--threads", "1"), sentences)));
    return new Times(best[0], best[1]);
  }

  /** Times each third of the sentences once, in a new process that is warmed on the others. */
  static double millis(List<String> command, List<String> sentences) throws IOException {
    double total = 0;
    for (int fold = 0; fold < FOLDS; fold++) {
      int timed = fold;
      List<String> unseen = select(sentences, i -> i % FOLDS == timed);
      try (Conversation parser = new Conversation(command)) {
        parser.warmUp(
            withFailures(
                sentences.stream().filter(sentence -> !unseen.contains(sentence)).toList()));
        total += parser.millis(unseen);
      }
    }
    return total / sentences.size();
  }

  /**
   * Adds a few sentences that lack their second word, so that explaining a failure gets warm too.
   */
  private static List<String> withFailures(List<String> sentences) {
    return Stream.concat(
            sentences.stream(),
            sentences.stream()
                .limit(BROKEN)
                .map(sentence -> sentence.strip().replaceFirst(" \\S+", "")))
        .toList();
  }

  private static List<String> select(List<String> sentences, IntPredicate wanted) {
    return IntStream.range(0, sentences.size()).filter(wanted).mapToObj(sentences::get).toList();
  }
}
