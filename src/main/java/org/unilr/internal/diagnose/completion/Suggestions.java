package org.unilr.internal.diagnose.completion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.lexicon.WordExamples;
import org.unilr.internal.model.ranking.NgramModel;
import org.unilr.internal.support.text.InputWord;

/** Orders the next words, likeliest first, and groups them by kind. */
public final class Suggestions {
  /** What each further word that a choice makes necessary costs it. */
  private static final double COST_PER_WORD = 1;

  /** How much the rules count beside a treebank's counts of words. */
  private static final double RULES_BESIDE_COUNTS = 0.1;

  /** Without counts, punctuation is taken to be much rarer than a word. */
  private static final double COST_OF_PUNCTUATION = 8;

  /** So many of a treebank's likeliest words are looked up in the word lists. */
  private static final int MOST_USUAL = 2500;

  /** The words of one kind, which is empty for those inside rules. */
  public record Group(String kind, List<String> words) {}

  private Suggestions() {}

  /** Without counts, a kind with many words is taken to be commoner. */
  static double breadth(int words) {
    return Math.sqrt(words);
  }

  /**
   * Returns some options, with the usual next words that a word list lets them take. A listed word
   * is mostly of several kinds, so then none is named.
   */
  public static List<Completer.Option> withUsualWords(
      List<Completer.Option> options,
      List<InputWord> prefix,
      NgramModel ngrams,
      Function<String, List<Lattice.Edge>> entriesOf) {
    Map<Integer, Completer.Option> listedByEntry = new HashMap<>();
    for (Completer.Option option : options) {
      if (option.dot() == 0 && option.word().looksAt(Terminal.Property.LISTED)) {
        listedByEntry.put(option.rule(), option);
      }
    }
    if (listedByEntry.isEmpty() || !ngrams.isKnown()) {
      return options;
    }
    Stream<Completer.Option> usual =
        ngrams
            .usualAfter(prefix)
            .limit(MOST_USUAL)
            .flatMap(
                word ->
                    entriesOf.apply(word).stream()
                        .flatMap(edge -> edge.group().entries().stream())
                        .map(listedByEntry::get)
                        .filter(Objects::nonNull)
                        .map(option -> option.spelt(List.of(word))));
    return Stream.concat(options.stream().filter(option -> option.word().word() != null), usual)
        .map(Completer.Option::withoutKind)
        .toList();
  }

  /**
   * Each word is in one group. A pattern is there by an example, if it has one, and a name of
   * several words is whole.
   */
  public static List<Group> of(
      List<Completer.Option> options,
      List<InputWord> prefix,
      NgramModel ngrams,
      WordExamples examples) {
    record Scored(String kind, String word, double score, int rule) {}

    boolean counts = ngrams.isKnown();
    List<Scored> all = new ArrayList<>();
    for (Completer.Option option : options) {
      double cost =
          (option.cost() + COST_PER_WORD * option.wordsAfter())
              * (counts ? RULES_BESIDE_COUNTS : 1);
      String word = examples.first(option.word()).orElse("");
      if (!word.isEmpty()) {
        List<String> phrase = Stream.concat(Stream.of(word), option.sequel().stream()).toList();
        double score = score(phrase, prefix, ngrams) - cost;
        all.add(new Scored(option.kind(), String.join(" ", phrase), score, option.rule()));
      }
    }
    all.sort(
        Comparator.comparingDouble((Scored scored) -> -scored.score)
            .thenComparingInt(Scored::rule));
    Map<String, List<String>> wordsByKind = new LinkedHashMap<>();
    Map<String, Double> probabilityByKind = new HashMap<>();
    Set<String> seen = new HashSet<>();
    for (Scored scored : all) {
      if (seen.add(scored.word)) {
        wordsByKind.computeIfAbsent(scored.kind, kind -> new ArrayList<>()).add(scored.word);
        probabilityByKind.merge(
            scored.kind, Math.exp(scored.score), counts ? Double::sum : Math::max);
      }
    }
    return wordsByKind.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                kind ->
                    -probabilityByKind.getOrDefault(kind.getKey(), 0.0)
                        * (counts ? 1 : breadth(kind.getValue().size()))))
        .map(kind -> new Group(kind.getKey(), kind.getValue()))
        .toList();
  }

  private static double score(List<String> phrase, List<InputWord> prefix, NgramModel ngrams) {
    if (!ngrams.isKnown()) {
      return phrase.get(0).codePoints().anyMatch(Character::isLetterOrDigit)
          ? 0
          : -COST_OF_PUNCTUATION;
    }
    double score = ngrams.scoreAfter(prefix, phrase.get(0));
    for (int at = 1; at < phrase.size(); at++) {
      score += ngrams.scoreAfter(List.of(new InputWord(phrase.get(at - 1))), phrase.get(at));
    }
    return score;
  }
}
