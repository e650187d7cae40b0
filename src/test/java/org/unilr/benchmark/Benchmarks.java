package org.unilr.benchmark;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unilr.internal.engine.search.PrunedForests;

/** Runs the benchmarks that are named, or all, and prints their figures as Markdown. */
public final class Benchmarks {
  static final Path OUTPUT = Path.of("target", "benchmark");

  static final int ROUNDS = Integer.parseInt(System.getenv().getOrDefault("UNILR_ROUNDS", "3"));

  /** A part of the benchmark. */
  interface Section {
    void run() throws Exception;
  }

  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    System.setProperty("http.maxConnections", "16");
    Map<String, Section> sections = new LinkedHashMap<>();
    sections.put("peers", PeerRace::run);
    sections.put("english", EnglishRace::run);
    sections.put("own-jvm", OwnJvm::run);
    sections.put("phases", PhaseBenchmark::run);
    sections.put("compile", Starting::compile);
    sections.put("start", Starting::start);
    sections.put("growth", Growth::run);
    sections.put("explanations", Growth::explanations);
    sections.put("threads", Scaling::threads);
    sections.put("documents", DocumentSize::run);
    sections.put("memory", Scaling::memory);
    sections.put("atis", AtisWork::speed);
    sections.put("vocabularies", Applications::vocabularies);
    sections.put("service", Applications::service);

    sections.put("names", NameScores::run);
    sections.put("pruning", PrunedForests::run);
    sections.put("learning", AtisWork::learningCurve);
    sections.put("experiments", Experiments::run);
    List<String> wanted =
        arguments.length == 0 ? List.copyOf(sections.keySet()) : List.of(arguments);
    if (!sections.keySet().containsAll(wanted)) {
      System.err.println("the benchmarks are: " + String.join(", ", sections.keySet()));
      System.exit(2);
    }
    Files.createDirectories(OUTPUT);
    for (String name : wanted) {
      System.out.println("\n## " + name + "\n");
      sections.get(name).run();
    }
  }

  /** Returns the checkout of release 37e5774, to compare with. */
  static Path release() {
    return Path.of(
        requireNonNull(
            System.getenv("UNILR_RELEASE"),
            "set UNILR_RELEASE to a checkout of 37e5774 in which ./unilr has run"));
  }

  static void header(String... columns) {
    row((Object[]) columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Stream.of(cells)
            .map(cell -> cell instanceof Double number ? rounded(number) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** Keeps three digits, which is more than the noise allows. */
  static String rounded(double number) {
    return new BigDecimal(number).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  static double seconds(Section work) throws Exception {
    long started = System.nanoTime();
    work.run();
    return (System.nanoTime() - started) / 1e9;
  }

  /**
   * Returns each side's least time. The sides take turns, so that a slow spell of the machine
   * favours none.
   */
  static double[] bestInTurns(List<Callable<Double>> sides) throws Exception {
    double[] best = new double[sides.size()];
    Arrays.fill(best, Double.MAX_VALUE);
    for (int round = 0; round < ROUNDS; round++) {
      for (int side = 0; side < best.length; side++) {
        best[side] = Math.min(best[side], sides.get(side).call());
      }
    }
    return best;
  }

  /** Returns the least time of some runs. */
  static double bestSeconds(int runs, Section work) throws Exception {
    double best = Double.MAX_VALUE;
    for (int run = 0; run < runs; run++) {
      best = Math.min(best, seconds(work));
    }
    return best;
  }
}
