package org.unilr.internal.tools.generation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.Decoder;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.compiler.encoding.WordAtoms;
import org.unilr.internal.diagnose.completion.RuleCosts;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.input.lexicon.WordParts;
import org.unilr.internal.support.text.PhraseRow;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/**
 * Draws derivations from the top down and from left to right, with unification. A draw may come to
 * nothing.
 */
final class RandomSentences {
  private static final int MOST_STEPS = 5_000;
  private static final int DEEPEST = 400;

  /** How many rules that unify a phrase tries before it gives up. */
  private static final int MOST_TRIES = 3;

  // Without probabilities a rule counts less for each word that it adds, and for each phrase of its
  // category above it.
  private static final double PER_WORD = 0.7;
  private static final double PER_RECURSION = 0.3;

  /** A rule, or all the entries with one left side. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Choice(List<Integer> rules, double[] shares, double weight, int shortest) {}

  private final EncodedGrammar encoded;
  private final Grammar grammar;
  private final RuleCosts costs;
  private final OpenWords openWords;
  private final WordParts parts;
  private final Map<String, PhraseIndex> vocabularies;
  private final boolean hasProbabilities;
  private final Random random;
  private final int mostWords;
  private final Heap heap = new Heap();
  private final Map<Integer, List<Choice>> choicesByPhrase = new HashMap<>();
  private final Map<Terminal, List<String>> phrasesByPattern = new HashMap<>();
  private final List<String> above = new ArrayList<>();
  private final List<String> words = new ArrayList<>();
  private WordAtoms atoms;
  private int steps;
  private boolean isSteered;

  RandomSentences(Analyzer analyzer, int mostWords, long seed) {
    CompiledGrammar compiled = analyzer.grammar().strict().orElse(analyzer.grammar());
    encoded = compiled.encoded();
    grammar = compiled.grammar();
    costs = compiled.completer().costs();
    openWords = new OpenWords(compiled);
    vocabularies = analyzer.vocabularies();
    parts = compiled.wordParts();
    hasProbabilities = grammar.hasProbabilities();
    // Random gives nearly the same first numbers for seeds that are near each other.
    random = new Random(new SplittableRandom(seed).nextLong());
    atoms = new WordAtoms(encoded.vocabulary(), List.of());
    this.mostWords = mostWords;
  }

  /**
   * Returns the words of one derivation, or null.
   *
   * @param steers whether to avoid the rules that would make it too long. That bends probabilities,
   *     but fails less often
   */
  @Nullable List<String> draw(boolean steers) {
    isSteered = steers || !hasProbabilities;
    heap.clear();
    words.clear();
    above.clear();
    steps = 0;
    atoms = new WordAtoms(encoded.vocabulary(), List.of());
    return expand(Grammar.TOP, heap.load(encoded.tested().term(Grammar.TOP)), 0)
        ? parts.written(words)
        : null;
  }

  /** Adds the words of a rule's daughters, and leaves room for so many after them. */
  private boolean expand(int rule, int address, int reserved) {
    List<Daughter> daughters = grammar.rule(rule).daughters();
    for (int at = 0; at < daughters.size(); at++) {
      int after = reserved + costs.shortestFrom(rule, at + 1);
      int daughter =
          grammar.rule(rule).isLexical()
              ? heap.newVariable()
              : heap.argument(address, RuleTerms.FIRST_DAUGHTER + at);
      boolean added =
          daughters.get(at).element() instanceof Terminal word
              ? addWord(word, rule, at, daughter)
              : addPhrase(rule, at, daughter, after);
      if (!added || words.size() + after > mostWords) {
        return false;
      }
    }
    return true;
  }

  private boolean addWord(Terminal word, int rule, int dot, int captured) {
    List<String> choices =
        !heap.isVariable(captured)
                && !heap.isStructure(captured)
                && new Decoder(atoms, heap, 1).decode(captured) instanceof Atom atom
            ? List.of(atom.name())
            : word.vocabulary() != null
                ? phrasesByPattern.computeIfAbsent(word, this::phrasesOf)
                : openWords.of(word, rule, dot);
    if (choices.isEmpty()) {
      return false;
    }
    String chosen = choices.get(random.nextInt(choices.size()));
    words.addAll(Words.split(chosen));
    return word.capture() == null || heap.unify(captured, heap.newAtom(atoms.functorOf(chosen)));
  }

  private List<String> phrasesOf(Terminal word) {
    PhraseIndex vocabulary = vocabularies.get(requireNonNull(word.vocabulary()));
    return vocabulary == null
        ? List.of()
        : vocabulary.rows().stream().filter(word::admits).map(PhraseRow::phrase).toList();
  }

  private boolean addPhrase(int mother, int dot, int wanted, int reserved) {
    List<Choice> open =
        new ArrayList<>(
            choicesByPhrase.computeIfAbsent(
                costs.graph().phrase(mother, dot),
                key -> choices(costs.graph().givers(mother, dot))));
    open.removeIf(choice -> isSteered && words.size() + choice.shortest + reserved > mostWords);
    String category = grammar.rule(mother).categoryAt(dot + 1).name();
    int shortest = open.stream().mapToInt(Choice::shortest).min().orElse(0);
    double perWord =
        hasProbabilities
            ? 1
            : PER_WORD * Math.pow(PER_RECURSION, Collections.frequency(above, category));
    double[] weights =
        open.stream()
            .mapToDouble(choice -> choice.weight * Math.pow(perWord, choice.shortest - shortest))
            .toArray();
    int before = words.size();
    for (int tries = isSteered ? MOST_TRIES : 1;
        tries > 0 && ++steps < MOST_STEPS && above.size() < DEEPEST; ) {
      int index = pick(weights);
      if (index < 0) {
        return false;
      }
      weights[index] = 0;
      int rule = open.get(index).rules.get(pick(open.get(index).shares));
      long mark = heap.mark();
      int address = heap.load(encoded.tested().term(rule));
      if (heap.unify(heap.argument(address, RuleTerms.MOTHER), wanted)) {
        tries--;
        above.add(category);
        boolean isWhole = expand(rule, address, reserved);
        above.remove(above.size() - 1);
        if (isWhole) {
          return true;
        }
      }
      heap.undoTo(mark);
      words.subList(before, words.size()).clear();
    }
    return false;
  }

  private int pick(double[] weights) {
    double rest = random.nextDouble() * Arrays.stream(weights).sum();
    int chosen = -1;
    for (int at = 0; at < weights.length && rest >= 0; at++) {
      chosen = weights[at] > 0 ? at : chosen;
      rest -= weights[at];
    }
    return chosen;
  }

  /**
   * Without probabilities, a category's entries together count as much as its first rule. Writers
   * put the usual case first, so a later rule counts less, and so does one that leads straight back
   * to its category.
   */
  private List<Choice> choices(int[] givers) {
    Map<Object, List<Integer>> groups = new LinkedHashMap<>();
    int[] useful =
        Arrays.stream(givers)
            .filter(rule -> costs.shortest(rule) < RuleCosts.ENDLESS && probability(rule) > 0)
            .sorted()
            .toArray();
    for (int rule : useful) {
      groups
          .computeIfAbsent(
              grammar.rule(rule).isLexical()
                  ? List.of(encoded.tested().term(rule), costs.shortest(rule))
                  : rule,
              key -> new ArrayList<>())
          .add(rule);
    }
    long entries = Arrays.stream(useful).filter(rule -> grammar.rule(rule).isLexical()).count();
    List<Choice> choices = new ArrayList<>();
    int rank = 0;
    for (List<Integer> rules : groups.values()) {
      Rule first = grammar.rule(rules.get(0));
      double[] shares = rules.stream().mapToDouble(this::probability).toArray();
      double among =
          hasProbabilities
              ? 1
              : first.isLexical() ? entries : ++rank / (first.isRecursive() ? PER_RECURSION : 1);
      choices.add(
          new Choice(
              rules, shares, Arrays.stream(shares).sum() / among, costs.shortest(rules.get(0))));
    }
    return choices;
  }

  /**
   * A positive weight only decides between the parses of one sentence, and makes no rule frequent.
   */
  private double probability(int rule) {
    return Math.exp(Math.min(0, grammar.rule(rule).weight()));
  }
}
