package org.unilr.internal.model.ranking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.support.collect.LazyArray;

/** What a model calls the rules of a grammar, as numbers. None of it depends on the tables. */
public final class RuleNames {
  /**
   * The names of one rule.
   *
   * @param own a rule's name or outline; for an entry, its category with its atomic features
   * @param kind for an entry, its name or category
   * @param head the daughter that gives the phrase its head word
   * @param labels for each daughter, the numbers of its dependency labels
   */
  @SuppressWarnings("ArrayRecordComponent") // Read on the hot path, and never compared.
  public record Names(
      int index,
      Rule rule,
      boolean isEntry,
      int own,
      int outline,
      int category,
      int kind,
      int head,
      int[][] labels) {}

  private static final int LONGEST_DISTANCE = 12;

  private final ToIntFunction<String> numbers;
  private final LazyArray<Names> namesByRule;

  private final BitSet markers = new BitSet();
  private final int[] distances = new int[2 * LONGEST_DISTANCE + 1];

  public RuleNames(Grammar grammar, ToIntFunction<String> numbers) {
    this.numbers = numbers;
    namesByRule = new LazyArray<>(grammar.rules().size(), rule -> name(rule, grammar.rule(rule)));
    Set<String> marking = new HashSet<>();
    for (Rule rule : grammar.rules()) {
      if (!rule.daughters().isEmpty()
          && rule.daughters().get(0).relations().contains("case")
          && rule.daughters().get(0).element() instanceof Category marker) {
        marking.add(marker.name());
      }
    }
    for (int index = 0; !marking.isEmpty() && index < grammar.rules().size(); index++) {
      markers.set(index, marking.contains(grammar.rule(index).mother().name()));
    }
    for (int distance = -LONGEST_DISTANCE; distance <= LONGEST_DISTANCE; distance++) {
      int size = Math.abs(distance);
      distances[LONGEST_DISTANCE + distance] =
          number((distance < 0 ? "-" : "+") + (size < 5 ? size : size / 4 * 4 + 1));
    }
  }

  /** Tells whether an entry's category starts a rule with the label {@code case}. */
  boolean isMarker(int entry) {
    return markers.get(entry);
  }

  int number(String name) {
    return numbers.applyAsInt(ModelFile.name(name));
  }

  int distance(int words) {
    return distances[
        LONGEST_DISTANCE + Math.max(-LONGEST_DISTANCE, Math.min(LONGEST_DISTANCE, words))];
  }

  /** Numbers of one length count as one word. */
  int word(String text) {
    return number(
        !text.isEmpty() && Character.isDigit(text.charAt(0))
            ? text.replaceAll("\\d", "0")
            : text.toLowerCase(Locale.ROOT));
  }

  Names of(int index) {
    return namesByRule.get(index);
  }

  private Names name(int index, Rule rule) {
    String category = rule.mother().writtenName();
    String outline = rule.isLexical() ? category : rule.outline();
    String kind = rule.name().isEmpty() ? outline : rule.name();
    StringJoiner own = new StringJoiner(" ").add(kind);
    if (rule.isLexical()) {
      new TreeMap<>(rule.mother().features())
          .forEach(
              (feature, value) -> {
                if (!(value instanceof Variable)) {
                  own.add(feature + "=" + PrologPrinter.print(value));
                }
              });
    }
    int[][] labels = new int[rule.daughters().size()][];
    Arrays.setAll(
        labels, daughter -> rule.labels(daughter).stream().mapToInt(this::number).toArray());
    return new Names(
        index,
        rule,
        rule.isLexical(),
        number(own.toString()),
        number(outline),
        number(category),
        number(kind),
        Math.max(0, rule.head()),
        labels);
  }
}
