package org.unilr.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.compiled.Variation;
import org.unilr.internal.engine.settings.SearchStrategy;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.notation.GrammarReader;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;

/** Reruns Samuelsson's comparisons, for both strategies. */
final class Experiments {
  private static final int SENTENCES = 30;

  /**
   * On longer sentences backtracking mostly meets the limit, which would leave nothing to compare.
   */
  private static final int LONGEST = 7;

  private static final int MOST_MILLIS = 200;
  private static final long LEAST_NANOS = 15_000_000_000L;
  private static final int LEAST_ROUNDS = 8;

  private record Subject(String title, Grammar grammar, List<String> sentences) {}

  private Experiments() {}

  static void run() throws Exception {
    List<String> unseen = AtisWork.sentences("dev");
    List<Subject> subjects =
        List.of(
            subject("atis", "atis", unseen),
            subject("learned", AtisWork.learn("atis", Integer.MAX_VALUE), unseen),
            subject("Alvey", Workload.ALVEY.grammar, Workload.ALVEY.sentences()));
    for (boolean backtracks : List.of(true, false)) {
      Benchmarks.header(backtracks ? "backtracking" : "generalized LR", "atis", "learned", "Alvey");
      List<Variation> changes =
          Stream.of(Variation.values()).filter(change -> change.appliesTo(backtracks)).toList();
      List<double[][]> columns =
          subjects.stream().map(subject -> times(subject, changes, backtracks)).toList();
      for (int row = 0; row < changes.size(); row++) {
        List<Object> cells = new ArrayList<>(List.of(changes.get(row).title));
        for (double[][] column : columns) {
          cells.add(cell(column[row], row == 0 ? null : column[0]));
        }
        Benchmarks.row(cells.toArray());
      }
      System.out.println();
    }
    Benchmarks.header("compiling", "states", "s", "states with no check in the closure", "s");
    for (Subject subject : subjects) {
      Benchmarks.row(
          subject.title,
          states(subject, Variation.NONE),
          Benchmarks.bestSeconds(3, () -> states(subject, Variation.NONE)),
          states(subject, Variation.NO_CLOSURE_CHECK),
          Benchmarks.bestSeconds(3, () -> states(subject, Variation.NO_CLOSURE_CHECK)));
    }
  }

  private static Subject subject(String title, String grammar, List<String> sentences) {
    List<String> all =
        sentences.stream().filter(sentence -> Words.split(sentence).size() <= LONGEST).toList();
    return new Subject(
        title,
        GrammarReader.read(Location.of(grammar)),
        IntStream.range(0, SENTENCES).mapToObj(i -> all.get(i * all.size() / SENTENCES)).toList());
  }

  private static int states(Subject subject, Variation change) {
    return change.compile(subject.grammar).table().automaton().stateCount();
  }

  /**
   * Returns each sentence's least time under each change, in milliseconds, or infinity if it meets
   * a limit. The changes take turns, so that neither warm-up nor a slow spell favours one.
   */
  private static double[][] times(Subject subject, List<Variation> changes, boolean backtracks) {
    List<Analyzer> parsers =
        changes.stream()
            .map(
                change ->
                    new Analyzer(
                        change.compile(subject.grammar),
                        GrammarStore.models(subject.grammar, ""),
                        Settings.DEFAULT
                            .with(Setting.MAX_TIME, MOST_MILLIS)
                            .with(
                                Setting.STRATEGY,
                                backtracks ? SearchStrategy.BACKTRACK : SearchStrategy.GLR)))
            .toList();
    double[][] times = new double[changes.size()][SENTENCES];
    long started = System.nanoTime();
    for (int round = 0;
        round < LEAST_ROUNDS || System.nanoTime() - started < LEAST_NANOS;
        round++) {
      for (int change = 0; change < times.length; change++) {
        for (int i = 0; i < SENTENCES; i++) {
          double best = round == 0 ? Double.POSITIVE_INFINITY : times[change][i];
          // The first round may meet the limit only because its code is cold.
          if (round < 2 || Double.isFinite(best)) {
            times[change][i] =
                Math.min(best, millis(parsers.get(change), subject.sentences.get(i)));
          }
        }
      }
    }
    return times;
  }

  private static double millis(Analyzer parser, String sentence) {
    List<InputWord> words = Words.split(sentence).stream().map(InputWord::new).toList();
    long started = System.nanoTime();
    return parser.parse(words).limited()
        ? Double.POSITIVE_INFINITY
        : (System.nanoTime() - started) / 1e6;
  }

  private static double median(double[] times) {
    return Arrays.stream(times).sorted().skip(times.length / 2).findFirst().orElseThrow();
  }

  private static String cell(double[] times, double @Nullable [] usual) {
    long limited = Arrays.stream(times).filter(Double::isInfinite).count();
    boolean absolute = usual == null || Double.isInfinite(median(usual));
    String time =
        Double.isInfinite(median(times))
            ? "limit"
            : absolute
                ? Benchmarks.rounded(median(times)) + " ms"
                : String.format(Locale.ROOT, "%.2f×", median(times) / median(usual));
    return time + (limited == 0 ? "" : " (" + 100 * limited / times.length + "%)");
  }
}
