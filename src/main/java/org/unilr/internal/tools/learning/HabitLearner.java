package org.unilr.internal.tools.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.grammar.rule.Habits;
import org.unilr.internal.grammar.rule.Habits.Side;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.phase1.GlrParser;
import org.unilr.internal.support.collect.Numbering;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;

/**
 * Learns where to prune the rules and entries of a learned grammar that has no habits yet: between
 * which words they often match, and never are part of the best parse. Rayner and Carter prune by
 * such evidence too.
 */
final class HabitLearner {
  /** A rule must have matched without being used at least so often. */
  private static final int LEAST_MISSES = 3;

  /** The share of new sentences whose best parse may go against a habit. */
  private static final double MOST_RISK = 0.07;

  /** A context model prunes already, so there habits gain little and should cost little. */
  private static final double MOST_RISK_IN_CONTEXT = 0.02;

  private static final int WIDTH = 110;

  /** A rule or an entry over some words, by the name that habits have for it. */
  record Use(String name, int start, int end) {}

  private record Boundary(boolean starts, Side left, Side right) {}

  private static final class Evidence {
    final Map<Integer, Integer> usesByName = new HashMap<>();
    final Map<Integer, Integer> fitsByName = new TreeMap<>();

    boolean rulesOut(int name, int leastMisses) {
      return !usesByName.containsKey(name) && fitsByName.getOrDefault(name, 0) >= leastMisses;
    }
  }

  private record FirstUse(int sentence, Evidence evidence, int name) {}

  private final List<FirstUse> firstUses = new ArrayList<>();
  private int sentences;

  private final Analyzer learned;
  private final GlrParser parser;
  private final Habits kinds;
  private final Numbering<String> names = new Numbering<>();
  private final int[] nameByRule;
  private final Map<Boundary, Evidence> evidenceByBoundary = new LinkedHashMap<>();

  HabitLearner(Analyzer learned, Map<String, String> kindByWord) {
    this.learned = learned;
    parser = new GlrParser(learned.grammar().table(), learned.grammar().ruleSignatures());
    kinds = new Habits(kindByWord, List.of());
    nameByRule =
        learned.grammar().grammar().rules().stream()
            .map(Habits::nameOf)
            .mapToInt(names::number)
            .toArray();
  }

  void add(List<InputWord> words, List<Use> best) {
    sentences++;
    BitSet[][] fits = sets(words.size());
    BitSet[][] useful = sets(words.size());
    best.forEach(use -> mark(useful, names.number(use.name), use.start, use.end));
    try {
      markAllThatFits(words, fits);
    } catch (LimitException e) {
      // The best parse alone still shows what is useful.
      fits = sets(words.size());
    }
    for (int position = 0; position <= words.size(); position++) {
      for (Side left : kinds.sidesOf(Habits.wordAt(words, position - 1))) {
        for (Side right : kinds.sidesOf(Habits.wordAt(words, position))) {
          for (int end = 0; end < 2; end++) {
            Evidence evidence =
                evidenceByBoundary.computeIfAbsent(
                    new Boundary(end == 0, left, right), key -> new Evidence());
            useful[end][position].stream().forEach(name -> countUse(evidence, name));
            fits[end][position].stream()
                .forEach(name -> evidence.fitsByName.merge(name, 1, Integer::sum));
          }
        }
      }
    }
  }

  private void countUse(Evidence evidence, int name) {
    if (evidence.usesByName.merge(name, 1, Integer::sum) == 1) {
      firstUses.add(new FirstUse(sentences - 1, evidence, name));
    }
  }

  /**
   * Returns how many misses make a habit. The risk is estimated by leave-one-out: what only one
   * sentence used would be pruned without that sentence.
   */
  private int leastMisses() {
    double risk = learned.suppliesTags() ? MOST_RISK_IN_CONTEXT : MOST_RISK;
    int[] missesBySentence = new int[sentences];
    for (FirstUse use : firstUses) {
      if (use.evidence.usesByName.getOrDefault(use.name, 0) == 1) {
        missesBySentence[use.sentence] =
            Math.max(
                missesBySentence[use.sentence], use.evidence.fitsByName.getOrDefault(use.name, 0));
      }
    }
    Arrays.sort(missesBySentence);
    return sentences == 0
        ? LEAST_MISSES
        : Math.max(LEAST_MISSES, missesBySentence[(int) ((sentences - 1) * (1 - risk))]);
  }

  /** Makes the sets of what starts at each position, and then of what ends there. */
  private static BitSet[][] sets(int words) {
    return Stream.generate(
            () -> Stream.generate(BitSet::new).limit(words + 1L).toArray(BitSet[]::new))
        .limit(2)
        .toArray(BitSet[][]::new);
  }

  private static void mark(BitSet[][] sets, int name, int start, int end) {
    sets[0][start].set(name);
    sets[1][end].set(name);
  }

  private void markAllThatFits(List<InputWord> words, BitSet[][] fits) {
    Budget budget = new Budget(learned.limits());
    Lattice lattice = learned.lookUp(words);
    parser.parse(lattice, budget);
    for (int start = 0; start < words.size(); start++) {
      for (Lattice.Edge edge : lattice.startingAt(start)) {
        edge.group()
            .entries()
            .forEach(entry -> mark(fits, nameByRule[entry], edge.start(), edge.end()));
      }
    }
    Forest forest = parser.forest();
    Backbone backbone = learned.grammar().table().backbone();
    for (int node = 0; node < forest.nodeCount(); node++) {
      for (int at = forest.newest(node); at != Forest.NONE; at = forest.older(at)) {
        if (forest.symbol(node) > Backbone.TOP && forest.left(at) >= 0 && forest.start(node) >= 0) {
          mark(
              fits,
              nameByRule[backbone.rulesOf(forest.label(at))[0]],
              forest.start(node),
              forest.end(node));
        }
      }
    }
  }

  /** Returns the declarations, without what a more general one says already. */
  String write() {
    StringBuilder text =
        new StringBuilder(
            "\n% Where an entry or a rule often fitted, and never was part of the best parse.\n");
    Map<String, List<String>> wordsByKind = new TreeMap<>();
    for (Map.Entry<String, String> word : new TreeMap<>(kinds.kindByWord()).entrySet()) {
      wordsByKind
          .computeIfAbsent(word.getValue(), kind -> new ArrayList<>())
          .add(PrologPrinter.quote(word.getKey(), '"'));
    }
    wordsByKind.forEach(
        (kind, words) -> declare("word_kind(" + PrologPrinter.atom(kind), words, text));
    int least = leastMisses();
    evidenceByBoundary.forEach(
        (boundary, evidence) -> declareNever(boundary, evidence, least, text));
    return text.toString();
  }

  private void declareNever(Boundary boundary, Evidence evidence, int least, StringBuilder text) {
    List<Evidence> general = moreGeneral(boundary);
    List<String> never = new ArrayList<>();
    for (int name : evidence.fitsByName.keySet()) {
      if (evidence.rulesOut(name, least)
          && general.stream().noneMatch(other -> other.rulesOut(name, least))
          && !names.get(name).isEmpty()) {
        never.add(PrologPrinter.atom(names.get(name)));
      }
    }
    if (!never.isEmpty()) {
      String sides = shown(boundary.left) + ", " + shown(boundary.right);
      declare((boundary.starts ? "never_starts(" : "never_ends(") + sides, never, text);
    }
  }

  private List<Evidence> moreGeneral(Boundary boundary) {
    List<Evidence> general = new ArrayList<>();
    for (Side left : widened(boundary.left)) {
      for (Side right : widened(boundary.right)) {
        Boundary other = new Boundary(boundary.starts, left, right);
        if (!other.equals(boundary) && evidenceByBoundary.containsKey(other)) {
          general.add(evidenceByBoundary.get(other));
        }
      }
    }
    return general;
  }

  private List<Side> widened(Side side) {
    return side.isWord() ? kinds.sidesOf(side.name()) : List.of(Side.ANY, side);
  }

  private static String shown(Side side) {
    return side.isWord()
        ? PrologPrinter.quote(side.name(), '"')
        : side.equals(Side.ANY) ? "_" : PrologPrinter.atom(side.name());
  }

  private static void declare(String opening, List<String> items, StringBuilder text) {
    int lineStart = text.length();
    String before = ":- " + opening + ", [";
    for (String item : items) {
      if (text.append(before).length() - lineStart + item.length() > WIDTH) {
        lineStart =
            text.replace(
                    text.length() - 1, text.length(), before.equals(", ") ? "\n    " : "[\n    ")
                .length();
      }
      text.append(item);
      before = ", ";
    }
    text.append("]).\n");
  }
}
