package org.unilr.training;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.compiled.Models;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.model.network.ContextFile;
import org.unilr.internal.model.network.ContextModel;
import org.unilr.internal.model.network.Network;
import org.unilr.internal.model.network.WordFeatures;
import org.unilr.internal.model.ranking.ModelFile;
import org.unilr.internal.model.ranking.WordCounts;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.tools.conllu.ConlluReader;
import org.unilr.internal.tools.conllu.ConlluSentence;
import org.unilr.internal.tools.training.CategoryTags;
import org.unilr.internal.tools.training.LemmaLearner;
import org.unilr.testing.Networks;

/**
 * Stands between the script that trains the context model of english and the product, so that
 * features and the format are defined once.
 *
 * <p>{@code features WORDS} prints each word of a file with its features. {@code pack WEIGHTS
 * TREEBANK UNSEEN MODEL CREDIT...} writes a model, whose rule weights come from the unseen
 * treebank. {@code counts TREEBANK CREDIT...} prints the counts of words.
 */
public final class StudentFiles {
  private static final int LEAST_COUNT = 4;

  private StudentFiles() {}

  public static void main(String[] arguments) throws IOException {
    CompiledGrammar english = GrammarStore.load(Settings.DEFAULT, Progress.SILENT);
    List<WordList> lists = english.grammar().declarations().lexis().wordLists();
    if (arguments[0].equals("features")) {
      StringBuilder lines = new StringBuilder();
      for (String word : Files.readAllLines(Path.of(arguments[1]))) {
        lines.append(
            word
                + "\t"
                + String.join("\t", WordFeatures.of(word, WordList.of(lists, word)))
                + "\n");
      }
      System.out.writeBytes(lines.toString().getBytes(UTF_8));
      System.out.flush();
      return;
    }
    if (arguments[0].equals("counts")) {
      printCounts(treebank(arguments[1]), List.of(arguments).subList(2, arguments.length));
      return;
    }
    ContextModel model = read(Path.of(arguments[1]));
    List<ConlluSentence> treebank = treebank(arguments[2]);
    model.tagsByCategory().putAll(CategoryTags.learn(treebank, english));
    model.setLemmas(LemmaLearner.learn(treebank, lists));
    Analyzer analyzer = new Analyzer(english, new Models(null, model), Settings.DEFAULT);
    model
        .weightByRule()
        .putAll(RuleWeights.learn(RuleWeights.rivals(analyzer, treebank(arguments[3]))));
    Files.write(
        Path.of(arguments[4]),
        ContextFile.write(model, List.of(arguments).subList(5, arguments.length)));
  }

  private static void printCounts(List<ConlluSentence> treebank, List<String> credits) {
    WordCounts counts = new WordCounts();
    treebank.forEach(sentence -> counts.add(sentence.forms()));
    // Numbers, addresses and rows of signs are no use as suggestions.
    List<String> lines =
        counts.lines(LEAST_COUNT).stream()
            .filter(line -> line.matches("[^\t]+\t[^\t]+\t[a-z$' ,]+\t([a-z']+|[,.?!])"))
            .toList();
    System.out.writeBytes(ModelFile.write(credits, lines).getBytes(UTF_8));
    System.out.flush();
  }

  private static List<ConlluSentence> treebank(String file) throws IOException {
    try (InputStream in = Files.newInputStream(Path.of(file))) {
      return Stream.generate(new ConlluReader(in, file)::next).takeWhile(Objects::nonNull).toList();
    }
  }

  private static ContextModel read(Path weights) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(weights));
    int[] sizes = fields(bytes).stream().mapToInt(Integer::parseInt).toArray();
    ContextModel model =
        new ContextModel(
            new Network.Sizes(0, sizes[0], 0, sizes[1], sizes[2], sizes[3], sizes[4], sizes[5]),
            fields(bytes),
            fields(bytes),
            fields(bytes),
            fields(bytes));
    FloatBuffer numbers = bytes.asFloatBuffer();
    Networks.rows(model.network()).forEach(numbers::get);
    if (numbers.hasRemaining()) {
      throw new IOException(weights + " has more weights than its sizes call for");
    }
    return model;
  }

  private static List<String> fields(ByteBuffer bytes) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (byte next = bytes.get(); next != '\n'; next = bytes.get()) {
      line.write(next);
    }
    return List.of(line.toString(UTF_8).split("\t"));
  }
}
