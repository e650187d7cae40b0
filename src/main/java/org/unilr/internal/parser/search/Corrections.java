package org.unilr.internal.parser.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.parser.compiled.CompiledGrammar;
import org.unilr.internal.parser.lexicon.Familiarity;
import org.unilr.internal.parser.lexicon.Respellings;
import org.unilr.internal.parser.result.Analysis;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/** The ways to respell the unknown words of a sentence, cheapest first. */
final class Corrections {
  private static final int MOST_TRIES = 200;
  private static final int MOST_UNKNOWN = 12;

  /**
   * A row of corrections, by the index of each unknown word's spelling. Only words from {@code
   * open} on may still change.
   */
  @SuppressWarnings("ArrayRecordComponent") // Rows are compared by their costs alone.
  record Row(int[] choices, int cost, int open) {}

  private final List<InputWord> tokens;
  private final List<Integer> positions = new ArrayList<>();

  /** For each unknown word its spellings, cheapest first. Its own leads, for free text to take. */
  private final List<List<Respellings.Option>> options = new ArrayList<>();

  private final PriorityQueue<Row> open = new PriorityQueue<>(Comparator.comparingInt(Row::cost));
  private int triesLeft = MOST_TRIES;
  private int mostCost = Integer.MAX_VALUE;

  Corrections(CompiledGrammar grammar, List<InputWord> tokens, Attempt attempt) {
    this.tokens = tokens;
    Collection<PhraseIndex> vocabularies = attempt.situation().vocabularies().values();
    for (int at = 0; at < tokens.size(); at++) {
      InputWord token = tokens.get(at);
      if (grammar.lexicon().known().familiarity(token, Familiarity.DESCRIBED, attempt.budget())
              == Familiarity.UNKNOWN
          && vocabularies.stream().noneMatch(vocabulary -> vocabulary.hasWord(token.text()))) {
        List<Respellings.Option> found = grammar.respellings().of(token.text(), vocabularies);
        if (!found.isEmpty()) {
          positions.add(at);
          options.add(
              Stream.concat(Stream.of(new Respellings.Option(token.text(), 0)), found.stream())
                  .toList());
        }
      }
    }
    if (positions.size() <= MOST_UNKNOWN) {
      addNext(new Row(new int[positions.size()], 0, 0));
    }
  }

  /** Returns the next row, or null. */
  @Nullable Row next() {
    if (triesLeft-- <= 0 || open.isEmpty() || open.element().cost > mostCost) {
      return null;
    }
    Row row = open.remove();
    addNext(row);
    return row;
  }

  /** Drops the rows that cost more than one. */
  void stopAbove(Row row) {
    mostCost = row.cost;
  }

  private void addNext(Row row) {
    for (int word = row.open; word < row.choices.length; word++) {
      List<Respellings.Option> spellings = options.get(word);
      int choice = row.choices[word];
      if (choice + 1 < spellings.size()) {
        int[] choices = row.choices.clone();
        choices[word]++;
        int cost = row.cost + spellings.get(choice + 1).cost() - spellings.get(choice).cost();
        open.add(new Row(choices, cost, word));
      }
    }
  }

  List<Analysis.Correction> changes(Row row) {
    return IntStream.range(0, row.choices.length)
        .filter(word -> row.choices[word] > 0)
        .mapToObj(
            word ->
                new Analysis.Correction(
                    positions.get(word), options.get(word).get(row.choices[word]).spelling()))
        .toList();
  }

  List<InputWord> respelt(Row row) {
    List<InputWord> respelt = new ArrayList<>(tokens);
    for (Analysis.Correction change : changes(row)) {
      respelt.set(change.token(), tokens.get(change.token()).respelt(change.to()));
    }
    return respelt;
  }

  /** Says that two corrected sentences cannot be told apart. */
  String doubt(Analysis first, Analysis second) {
    return "two corrections are equally likely: " + describe(first) + ", or " + describe(second);
  }

  private String describe(Analysis corrected) {
    return corrected.corrections().stream()
        .map(
            made ->
                Words.quoted(made.to()) + " for " + Words.quoted(tokens.get(made.token()).text()))
        .collect(Collectors.joining(" and "));
  }
}
