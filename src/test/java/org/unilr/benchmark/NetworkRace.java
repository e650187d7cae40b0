package org.unilr.benchmark;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.model.network.ContextFile;
import org.unilr.internal.model.network.ContextModel;
import org.unilr.internal.model.network.NetworkRun;
import org.unilr.internal.model.network.WordFeatures;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.tools.conllu.ConlluReader;
import org.unilr.internal.tools.conllu.ConlluSentence;
import org.unilr.testing.Shared;

/**
 * Times the network of english beside that of release 37e5774, whose checkout {@code UNILR_RELEASE}
 * names. Each scores the tags and the heads of every word.
 */
final class NetworkRace {
  private static final String MODEL = "grammars/english/english.context";
  private static final String OLD_PACKAGE = "org.unilr.internal.parser.context.";

  /** Both skip activations up to this magnitude. */
  private static final float EPSILON = 0.01f;

  private static final Consumer<float[]> NO_NOISE = vector -> {};

  private NetworkRace() {}

  static void run() throws Exception {
    String release = System.getenv("UNILR_RELEASE");
    if (release == null) {
      System.out.println("Set UNILR_RELEASE to a checkout of 37e5774 in which ./unilr has run.");
      return;
    }
    Benchmarks.header("sentences", "37e5774, µs a word", "now", "ratio");
    URL classes = Path.of(release, "target/launcher/build/classes").toUri().toURL();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes}, null)) {
      for (String name : List.of("ewt/en_ewt-ud-dev.conllu", "gum/en_gum-ud-dev.conllu")) {
        List<List<List<String>>> sentences = features(Shared.path("data/" + name));
        int words = sentences.stream().mapToInt(List::size).sum();
        double[] best =
            Benchmarks.bestInTurns(
                List.of(released(loader, Path.of(release, MODEL), sentences), current(sentences)));
        Benchmarks.row(name, 1e6 * best[0] / words, 1e6 * best[1] / words, best[1] / best[0]);
      }
    }
  }

  private static List<List<List<String>>> features(Path treebank) {
    List<WordList> lists =
        GrammarStore.load(Settings.DEFAULT, Progress.SILENT)
            .grammar()
            .declarations()
            .lexis()
            .wordLists();
    return ConlluReader.readTrees(List.of(treebank)).stream()
        .map(ConlluSentence::forms)
        .map(
            forms -> forms.stream().map(it -> WordFeatures.of(it, WordList.of(lists, it))).toList())
        .toList();
  }

  private static Callable<Double> current(List<List<List<String>>> sentences) throws Exception {
    ContextModel model = ContextFile.read(Files.readAllBytes(Path.of(MODEL)), MODEL);
    List<int[][]> inputs =
        sentences.stream()
            .map(it -> it.stream().map(model::numbers).toArray(int[][]::new))
            .toList();
    return () ->
        Benchmarks.seconds(
            () -> {
              for (int[][] input : inputs) {
                NetworkRun run = new NetworkRun(model.network(), input, EPSILON, NO_NOISE);
                for (int word = 0; word < input.length; word++) {
                  run.tags(word);
                  run.heads(word);
                }
              }
            });
  }

  private static Callable<Double> released(
      ClassLoader loader, Path file, List<List<List<String>>> sentences) throws Exception {
    Object model =
        loader
            .loadClass(OLD_PACKAGE + "ContextFile")
            .getMethod("read", byte[].class, String.class)
            .invoke(null, Files.readAllBytes(file), MODEL);
    Object network = model.getClass().getMethod("network").invoke(model);
    Method numbers = model.getClass().getMethod("numbers", List.class);
    List<int[][]> inputs = new ArrayList<>();
    for (List<List<String>> sentence : sentences) {
      int[][] input = new int[sentence.size()][];
      for (int word = 0; word < input.length; word++) {
        input[word] = (int[]) numbers.invoke(model, sentence.get(word));
      }
      inputs.add(input);
    }
    Class<?> runs = loader.loadClass(OLD_PACKAGE + "NetworkRun");
    Constructor<?> start =
        runs.getConstructor(network.getClass(), int[][].class, float.class, Consumer.class);
    Method tags = runs.getMethod("tags", int.class);
    Method heads = runs.getMethod("heads", int.class);
    return () ->
        Benchmarks.seconds(
            () -> {
              for (int[][] input : inputs) {
                Object run = start.newInstance(network, input, EPSILON, NO_NOISE);
                for (int word = 0; word < input.length; word++) {
                  tags.invoke(run, word);
                  heads.invoke(run, word);
                }
              }
            });
  }
}
