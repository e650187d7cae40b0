package org.unilr.internal.diagnose.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.input.lexicon.Lexicon;
import org.unilr.internal.input.lexicon.WordExamples;
import org.unilr.internal.model.ranking.NgramModel;
import org.unilr.internal.parser.phase1.OpenEnd;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;

/**
 * Says which words the parser would have taken, likeliest first. Any number of threads can share
 * it.
 */
public final class Expectations {
  private static final int MOST_SHOWN = 6;
  private static final int MOST_COMPARED = 24;

  /** Up to so many productions, completion is quick enough for a message. */
  private static final int SMALL_GRAMMAR = 100;

  private record Reached(int symbol, double cost) implements Comparable<Reached> {
    @Override
    public int compareTo(Reached other) {
      return cost != other.cost
          ? Double.compare(cost, other.cost)
          : Integer.compare(symbol, other.symbol);
    }
  }

  private final ParseTable table;
  private final Backbone backbone;
  private final Grammar grammar;
  private final Supplier<Completer> completer;
  private final WordExamples examples;
  private final Lexicon lexicon;

  /**
   * The entries of each symbol. Those whose features most others share come first, as the most
   * typical.
   */
  private final Map<Integer, List<Integer>> entriesBySymbol = new HashMap<>();

  private final Map<String, List<Integer>> entriesByWord = new HashMap<>();
  private final double[] costByProduction;

  public Expectations(
      ParseTable table, Lexicon lexicon, Supplier<Completer> completer, WordExamples examples) {
    this.table = table;
    this.lexicon = lexicon;
    this.completer = completer;
    this.examples = examples;
    backbone = table.backbone();
    grammar = table.grammar().encoded().grammar();
    RuleTerms terms = table.grammar().encoded().tested();
    Map<Term, Integer> countByTerm = new HashMap<>();
    for (int rule = 0; rule < grammar.rules().size(); rule++) {
      if (backbone.symbolOfEntry(rule) != Backbone.NO_SYMBOL) {
        entriesBySymbol
            .computeIfAbsent(backbone.symbolOfEntry(rule), symbol -> new ArrayList<>())
            .add(rule);
        countByTerm.merge(terms.term(rule), 1, Integer::sum);
        entriesByWord
            .computeIfAbsent(
                Objects.requireNonNullElse(firstWord(rule).word(), "").toLowerCase(Locale.ROOT),
                word -> new ArrayList<>(1))
            .add(rule);
      }
    }
    for (List<Integer> entries : entriesBySymbol.values()) {
      entries.sort(
          Comparator.comparingInt(entry -> -countByTerm.getOrDefault(terms.term(entry), 0)));
    }
    costByProduction = new double[backbone.productionCount()];
    boolean hasProbabilities = grammar.hasProbabilities();
    for (int symbol = 0; symbol < backbone.symbolCount(); symbol++) {
      int rank = 0;
      for (int production : backbone.productionsOf(symbol)) {
        Rule rule = grammar.rule(backbone.rulesOf(production)[0]);
        costByProduction[production] = RuleCosts.cost(rule, ++rank, hasProbabilities);
      }
    }
  }

  /** Tells whether the words come from the full rules. If not, they are only rough examples. */
  public boolean isExact() {
    return backbone.productionCount() <= SMALL_GRAMMAR
        && grammar.declarations().scoring().context() == null;
  }

  /**
   * Returns the "expected ..." part of a message.
   *
   * @param end phase one's stack after the prefix
   */
  public String after(
      List<InputWord> prefix, OpenEnd end, boolean mayEnd, NgramModel ngrams, Limits limits) {
    boolean isExact = isExact();
    return describe(
        isExact ? completed(prefix, ngrams, limits) : shiftable(prefix, end, ngrams),
        isExact,
        mayEnd);
  }

  /**
   * Lists some quoted words as the "expected ..." part of a message.
   *
   * @param areAll whether no other word fits; if not, they are given as examples
   */
  public static String describe(List<String> all, boolean areAll, boolean mayEnd) {
    List<String> words =
        all.stream()
            .map(word -> word.equals(Words.quoted(InputWord.JOIN)) ? "more of the last word" : word)
            .toList();
    List<String> shown = new ArrayList<>(words.subList(0, Math.min(MOST_SHOWN, words.size())));
    shown.sort(Comparator.comparing(word -> !word.startsWith("'")));
    String start =
        shown.isEmpty() || !shown.get(0).startsWith("'") || (areAll && words.size() <= MOST_SHOWN)
            ? ""
            : "a word like ";
    if (mayEnd) {
      shown.add("the end of the sentence");
    }
    String last = shown.isEmpty() ? "" : shown.remove(shown.size() - 1);
    return last.isEmpty()
        ? ""
        : "; expected " + start + String.join(", ", shown) + (shown.isEmpty() ? "" : " or ") + last;
  }

  /** The kinds take turns, so that a few words show them all. */
  private List<String> completed(List<InputWord> prefix, NgramModel ngrams, Limits limits) {
    List<Completer.Option> options =
        completer.get().next(prefix, limits.withForestSize(Limits.DEFAULT_FOREST_SIZE)).options();
    List<Suggestions.Group> groups =
        Suggestions.of(
            options.stream()
                .filter(option -> option.word().word() != null)
                .map(Completer.Option::alone)
                .toList(),
            prefix,
            ngrams,
            examples);
    Set<String> words = new LinkedHashSet<>();
    for (int rank = 0; rank <= MOST_SHOWN; rank++) {
      for (Suggestions.Group group : groups) {
        group.words().stream().skip(rank).limit(1).map(Words::quoted).forEach(words::add);
      }
      if (rank == 0) {
        options.stream()
            .map(Completer.Option::word)
            .filter(word -> word.word() == null)
            .map(this::shown)
            .forEach(words::add);
      }
    }
    return List.copyOf(words);
  }

  private String shown(Terminal word) {
    if (word.word() != null) {
      return Words.quoted(word.word());
    }
    if (word.vocabulary() != null) {
      return "a phrase from the vocabulary " + word.vocabulary();
    }
    if (word.tests().isEmpty()) {
      return "any word";
    }
    Optional<String> example =
        word.looksAt(Terminal.Property.REGEX) ? examples.first(word) : Optional.empty();
    Terminal.Test test = word.tests().get(0);
    return example
        .map(
            text ->
                text.equals(WordExamples.ANY_WORD)
                    ? "any word"
                    : (Character.isDigit(text.charAt(0)) ? "a number such as " : "a word such as ")
                        + Words.quoted(text))
        .orElse(
            test.property() == Terminal.Property.TAG
                ? "a word tagged " + test.values().get(0)
                : "a word with " + test);
  }

  /**
   * The words that a treebank has most often after the last one come first. Features count only as
   * far as signatures show.
   */
  private List<String> shiftable(List<InputWord> prefix, OpenEnd end, NgramModel ngrams) {
    BitSet shiftable = end.expectedSymbols();
    List<String> usual =
        ngrams
            .usualAfter(prefix)
            .filter(
                word ->
                    entriesByWord.getOrDefault(word, List.of()).stream()
                        .anyMatch(entry -> fits(entry, shiftable, end)))
            .limit(MOST_SHOWN)
            .map(Words::quoted)
            .toList();
    return usual.size() == MOST_SHOWN
        ? usual
        : Stream.concat(usual.stream(), byRules(shiftable, end).stream()).distinct().toList();
  }

  private boolean fits(int entry, BitSet shiftable, OpenEnd end) {
    return shiftable.get(backbone.symbolOfEntry(entry))
        && end.admits(backbone.symbolOfEntry(entry), lexicon.groups().signatureOf(entry));
  }

  private Terminal firstWord(int entry) {
    return (Terminal) grammar.rule(entry).daughters().get(0).element();
  }

  /** Follows the cheapest productions from the open rules down to their first words. */
  private List<String> byRules(BitSet shiftable, OpenEnd end) {
    PriorityQueue<Reached> open = new PriorityQueue<>();
    double[] cheapest = new double[backbone.symbolCount()];
    Arrays.fill(cheapest, Double.MAX_VALUE);
    end.items().stream()
        .forEach(item -> reach(item, costByProduction[backbone.production(item)], cheapest, open));
    List<Reached> found = new ArrayList<>();
    while (!open.isEmpty() && found.size() < MOST_COMPARED) {
      Reached next = open.remove();
      if (next.cost <= cheapest[next.symbol]) {
        for (int production : backbone.productionsOf(next.symbol)) {
          reach(
              backbone.firstItem(production),
              next.cost + costByProduction[production],
              cheapest,
              open);
        }
        if (shiftable.get(next.symbol)) {
          int entries = entriesBySymbol.getOrDefault(next.symbol, List.of()).size();
          found.add(
              new Reached(next.symbol, next.cost - Math.log(Suggestions.breadth(1 + entries))));
        }
      }
    }
    Collections.sort(found);
    Set<String> words = new LinkedHashSet<>();
    for (int at = 0; at < found.size() && words.size() < MOST_SHOWN; at++) {
      example(found.get(at).symbol, shiftable, end).map(this::shown).ifPresent(words::add);
    }
    return List.copyOf(words);
  }

  private Optional<Terminal> example(int symbol, BitSet shiftable, OpenEnd end) {
    for (int entry : entriesBySymbol.getOrDefault(symbol, List.of())) {
      if (makesGoodExample(firstWord(entry)) && fits(entry, shiftable, end)) {
        return Optional.of(firstWord(entry));
      }
    }
    return Optional.ofNullable(backbone.terminals().get(symbol))
        .filter(Expectations::makesGoodExample);
  }

  private static boolean makesGoodExample(Terminal word) {
    return word.word() != null
        ? !word.word().isEmpty()
        : word.vocabulary() != null
            || (word.tests().size() == 1 && word.looksAt(Terminal.Property.REGEX));
  }

  private void reach(int item, double cost, double[] cheapest, PriorityQueue<Reached> open) {
    for (int at = item; backbone.symbolAfter(at) != Backbone.NO_SYMBOL; at++) {
      if (cost < cheapest[backbone.symbolAfter(at)]) {
        cheapest[backbone.symbolAfter(at)] = cost;
        open.add(new Reached(backbone.symbolAfter(at), cost));
      }
      if (!table.empties().canBeEmpty(backbone.symbolAfter(at))) {
        return;
      }
    }
  }
}
