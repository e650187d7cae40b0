package org.unilr.internal.app.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.unilr.internal.app.drawing.TreeOutline;
import org.unilr.internal.engine.output.TreeBuilder;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.engine.reading.ParseTree;
import org.unilr.internal.support.text.InputWord;

/** Describes each further reading by what tells it from the best one. */
public final class ReadingDifferences {
  /** The phrases that only the best tree has, and only the other, by their nodes' numbers. */
  public record Change(SortedMap<Integer, String> lost, SortedMap<Integer, String> gained) {}

  private ReadingDifferences() {}

  public static String describe(
      Analysis analysis, List<Interpretation> readings, List<InputWord> words) {
    StringBuilder text =
        new StringBuilder(InputWord.text(words))
            .append('\n')
            .append(analysis.count())
            .append(analysis.count().equals(BigInteger.ONE) ? " parse\n" : " parses\n");
    Interpretation best = readings.get(0);
    text.append("\nreading 1\n")
        .append(
            TreeOutline.draw(
                TreeBuilder.bare(best.tree(), words.stream().map(InputWord::text).toList())));
    text.append(best.semantics() == null ? "" : "meaning: " + best.semantics() + "\n");
    for (int rank = 1; rank < readings.size(); rank++) {
      Interpretation other = readings.get(rank);
      text.append("\nreading ").append(rank + 1).append(" differs from reading 1\n");
      Change change = between(best.tree(), other.tree(), words);
      String differences = listed("  - ", change.lost) + listed("  + ", change.gained);
      text.append(differences)
          .append(
              Objects.equals(other.semantics(), best.semantics())
                  ? (differences.isEmpty() ? "  only in rules that trees do not show\n" : "")
                  : "  meaning: " + other.semantics() + "\n");
    }
    return text.toString();
  }

  /**
   * Compares the phrases of two trees; if those are the same, their rules; and else their features.
   */
  public static Change between(ParseTree best, ParseTree other, List<InputWord> words) {
    for (int detail = 0; ; detail++) {
      List<String> ours = phrases(best, words, detail);
      List<String> theirs = phrases(other, words, detail);
      Change change = new Change(only(ours, theirs), only(theirs, ours));
      if (detail == 2 || !change.lost.isEmpty() || !change.gained.isEmpty()) {
        return change;
      }
    }
  }

  private static SortedMap<Integer, String> only(List<String> phrases, List<String> others) {
    List<String> unmatched = new ArrayList<>(others);
    SortedMap<Integer, String> left = new TreeMap<>();
    for (int node = 0; node < phrases.size(); node++) {
      if (!unmatched.remove(phrases.get(node))) {
        left.put(node, phrases.get(node));
      }
    }
    return left;
  }

  private static String listed(String prefix, SortedMap<Integer, String> phrases) {
    return phrases.values().stream()
        .map(line -> prefix + line + "\n")
        .collect(Collectors.joining());
  }

  private static List<String> phrases(ParseTree tree, List<InputWord> words, int detail) {
    return tree.nodes().stream()
        .map(
            node ->
                node.label()
                    + " "
                    + (node.start() == node.end()
                        ? "(gap after " + node.start() + ")"
                        : "\"" + InputWord.text(words.subList(node.start(), node.end())) + "\"")
                    + (detail == 0 ? "" : " by " + tree.rule(node))
                    + (detail < 2 ? "" : " as " + tree.features(node)))
        .toList();
  }
}
