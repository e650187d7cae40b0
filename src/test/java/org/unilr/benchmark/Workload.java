package org.unilr.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.tools.suite.Suite;

/** A large grammar with its sentences, and the fastest peer on it. */
enum Workload {
  ALVEY("Alvey", "alvey.fcfg", "prolog"),
  ATIS("ATIS", "atis.cfg", "marpa"),
  COMMAND_TALK("CommandTalk", "commandtalk.cfg", "marpa");

  final String title;
  final String grammar;
  final String fastestPeer;

  Workload(String title, String file, String fastestPeer) {
    this.title = title;
    this.grammar = "../shared/data/large/" + file;
    this.fastestPeer = fastestPeer;
  }

  List<String> sentences() {
    Source suite = Location.of(grammar.replaceFirst("\\.\\w+$", ".txt")).read(null);
    return Suite.read(suite).cases().stream().map(Suite.Case::sentence).toList();
  }

  /** Returns the sentences, each without one of its words. */
  List<String> shortened() {
    Random random = new Random(1);
    return sentences().stream()
        .map(
            sentence -> {
              List<String> words = Words.split(sentence);
              words.remove(random.nextInt(words.size()));
              return String.join(" ", words);
            })
        .filter(sentence -> !sentence.isEmpty())
        .toList();
  }

  /** Writes the sentences to a file over and over, up to a number of lines. */
  Path repeated(int lines) throws IOException {
    List<String> sentences = sentences();
    Iterable<String> text =
        () ->
            IntStream.range(0, lines).mapToObj(i -> sentences.get(i % sentences.size())).iterator();
    return Files.write(Benchmarks.OUTPUT.resolve("repeated.txt"), text);
  }

  /** Runs a peer on some sentences, and returns its mean CPU time in milliseconds. */
  double peerMillis(String peer, List<String> sentences) throws IOException, InterruptedException {
    Path input = Files.write(Benchmarks.OUTPUT.resolve("peer.txt"), sentences);
    List<String> rows =
        Files.readAllLines(
            Commands.run(
                Map.of(), List.of("../shared/peers/peer", peer, grammar, input.toString())));
    return 1000 * Double.parseDouble(rows.get(rows.size() - 1).split("\t")[1]) / sentences.size();
  }
}
