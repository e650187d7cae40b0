package org.unilr.internal.diagnose.completion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.lexicon.Lexicon;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;

/** Finds the words that can follow the start of a sentence. Any number of threads can share it. */
public final class Completer {
  /** Where terms are cut, with none at all below 0, and how many goals a place keeps apart. */
  private record Effort(int depth, int goals) {}

  private static final Effort NO_FEATURES = new Effort(-1, 1);

  /** Each is tried until one stays within the limits. */
  private static final List<Effort> EFFORTS =
      List.of(new Effort(6, 64), new Effort(2, 4), NO_FEATURES);

  /** How far a list of next words can be trusted. None leaves out a possible word. */
  public enum Exactness {
    EXACT,
    FEATURES,
    CATEGORIES,
    UNKNOWN
  }

  /** The words that the grammar spells out, and the patterns that other words may match. */
  public record Next(
      List<String> words, List<String> patterns, Exactness exactness, List<Option> options) {
    public Next and(Next other) {
      List<Option> both = Stream.concat(options.stream(), other.options.stream()).toList();
      return listed(both, exactness.compareTo(other.exactness) > 0 ? exactness : other.exactness);
    }
  }

  /**
   * One way to go on.
   *
   * @param rule the rule or the entry that has the word, as its daughter at {@code dot}
   * @param kind what people would call such words
   * @param cost how unlikely the rules make it
   * @param wordsAfter the fewest words that must follow it
   * @param sequel the rest of a name or an entry of several words
   */
  public record Option(
      Terminal word,
      int rule,
      int dot,
      String kind,
      double cost,
      int wordsAfter,
      List<String> sequel) {
    /** The rules count parts and not words, so how many words must follow is not known. */
    Option ofParts(Terminal whole) {
      return new Option(whole, rule, dot, kind, cost, 0, List.of());
    }

    Option withoutKind() {
      return new Option(word, rule, dot, "", cost, wordsAfter, sequel);
    }

    Option alone() {
      return new Option(word, rule, dot, kind, cost, wordsAfter, List.of());
    }

    Option spelt(List<String> words) {
      return new Option(
          Terminal.literal(words.get(0)),
          rule,
          dot,
          kind,
          cost,
          wordsAfter,
          words.subList(1, words.size()));
    }
  }

  /** A grammar's rules and entries that derive words, by category. */
  record Index(
      EncodedGrammar encoded,
      Backbone backbone,
      Lexicon lexicon,
      RuleCosts costs,
      Map<String, List<Integer>> rules,
      Map<String, List<Integer>> entries) {
    Grammar grammar() {
      return encoded.grammar();
    }

    List<Integer> rulesOf(String category) {
      return rules.getOrDefault(category, List.of());
    }

    /** Entries are sorted with the longest first. */
    List<Integer> entriesLongerThan(String category, int words) {
      return entries.getOrDefault(category, List.of()).stream()
          .takeWhile(entry -> grammar().rule(entry).daughters().size() > words)
          .toList();
    }
  }

  private final Index index;
  private final boolean contextFree;

  public Completer(ParseTable table, Lexicon lexicon) {
    EncodedGrammar encoded = table.grammar().encoded();
    Grammar grammar = encoded.grammar();
    RuleCosts costs = new RuleCosts(encoded);
    Map<String, List<Integer>> rules = new HashMap<>();
    Map<String, List<Integer>> entries = new HashMap<>();
    for (int at = 0; at < grammar.rules().size(); at++) {
      Rule rule = grammar.rule(at);
      if (costs.shortest(at) < RuleCosts.ENDLESS) {
        (rule.isLexical() ? entries : rules)
            .computeIfAbsent(rule.mother().name(), name -> new ArrayList<>())
            .add(at);
      }
    }
    for (List<Integer> own : entries.values()) {
      own.sort(Comparator.comparingInt(entry -> -grammar.rule(entry).daughters().size()));
    }
    index = new Index(encoded, table.backbone(), lexicon, costs, rules, entries);
    contextFree =
        !grammar.hasSemanticRules() && grammar.rules().stream().allMatch(Completer::isContextFree);
  }

  private static boolean isContextFree(Rule rule) {
    return rule.categories().stream().allMatch(category -> category.features().isEmpty())
        && rule.daughters().stream()
            .map(Daughter::element)
            .noneMatch(
                it ->
                    it instanceof Terminal word
                        && (word.capture() != null || !word.tests().isEmpty()));
  }

  public RuleCosts costs() {
    return index.costs;
  }

  public Next next(List<InputWord> prefix, Limits limits) {
    List<Effort> efforts =
        prefix.size() > limits.tokens() ? List.of() : contextFree ? List.of(NO_FEATURES) : EFFORTS;
    Limits share =
        new Limits(
            limits.tokens(),
            limits.millis() == Limits.NONE
                ? Limits.NONE
                : Math.max(1, limits.millis() / EFFORTS.size()),
            limits.forestSize(),
            limits.termDepth());
    return efforts.stream()
        .flatMap(effort -> attempt(prefix, effort, new Budget(share)).stream())
        .findFirst()
        .orElseGet(() -> listed(everyWord(), Exactness.UNKNOWN));
  }

  private List<Option> everyWord() {
    List<Option> all = new ArrayList<>();
    for (int rule = 0; rule < index.grammar().rules().size(); rule++) {
      List<Daughter> daughters = index.grammar().rule(rule).daughters();
      for (int dot = 0; dot < daughters.size(); dot++) {
        if (daughters.get(dot).element() instanceof Terminal word) {
          all.add(
              new Option(
                  word, rule, dot, WordKinds.of(index.grammar(), rule, word), 0, 0, List.of()));
        }
      }
    }
    return all;
  }

  private Optional<Next> attempt(List<InputWord> prefix, Effort effort, Budget budget) {
    try {
      Lattice lattice = index.lexicon.lookUp(prefix, budget);
      PrefixChart chart = new PrefixChart(index, lattice, effort.depth, effort.goals, budget);
      Exactness rough = effort.depth < 0 ? Exactness.CATEGORIES : Exactness.FEATURES;
      return Optional.of(listed(chart.nextWords(), contextFree ? Exactness.EXACT : rough));
    } catch (LimitException e) {
      return Optional.empty();
    }
  }

  private static Next listed(List<Option> options, Exactness exactness) {
    Set<String> words = new TreeSet<>();
    Set<String> patterns = new TreeSet<>();
    for (Option option : options) {
      Terminal terminal = option.word;
      (terminal.word() != null ? words : patterns)
          .add(terminal.word() != null ? terminal.word() : terminal.describe());
    }
    words.remove("");
    return new Next(List.copyOf(words), List.copyOf(patterns), exactness, options);
  }
}
