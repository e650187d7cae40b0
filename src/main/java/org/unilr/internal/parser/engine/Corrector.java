package org.unilr.internal.parser.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.parser.lexicon.Familiarity;
import org.unilr.internal.parser.lexicon.Respellings;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/**
 * Respells the unknown words of a sentence without a parse. The row of corrections that costs least
 * and gives a parse wins. If two such rows mean different things, neither does.
 */
final class Corrector {
  private static final int MOST_TRIES = 200;
  private static final int MOST_UNKNOWN = 12;

  /**
   * A row of corrections, by the index of each unknown word's spelling. Only words from {@code
   * open} on may still change.
   */
  @SuppressWarnings("ArrayRecordComponent") // Rows are compared by their costs alone.
  private record Row(int[] choices, int cost, int open) {}

  private final CompiledGrammar grammar;
  private final Attempt attempt;
  private final List<Integer> positions = new ArrayList<>();

  /**
   * For each unknown word its spellings, cheapest first. The first is its own, which free text may
   * take.
   */
  private final List<List<Respellings.Option>> options = new ArrayList<>();

  Corrector(CompiledGrammar grammar, Attempt attempt) {
    this.grammar = grammar;
    this.attempt = attempt;
  }

  Analysis correct(
      List<InputWord> tokens, Analysis failed, Function<List<InputWord>, Analysis> parser) {
    try {
      findOptions(tokens);
      return positions.isEmpty() || positions.size() > MOST_UNKNOWN
          ? failed
          : search(tokens, failed, parser);
    } catch (LimitException e) {
      return failed;
    }
  }

  private void findOptions(List<InputWord> tokens) {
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
  }

  private Analysis search(
      List<InputWord> tokens, Analysis failed, Function<List<InputWord>, Analysis> parser) {
    PriorityQueue<Row> open = new PriorityQueue<>(Comparator.comparingInt(Row::cost));
    addNext(new Row(new int[positions.size()], 0, 0), open);
    Analysis best = null;
    int bestCost = Integer.MAX_VALUE;
    for (int tries = 0;
        tries < MOST_TRIES && !open.isEmpty() && open.element().cost <= bestCost;
        tries++) {
      Row row = open.remove();
      addNext(row, open);
      List<Analysis.Correction> made = corrections(row);
      List<InputWord> respelt = new ArrayList<>(tokens);
      made.forEach(
          correction ->
              respelt.set(
                  correction.token(), tokens.get(correction.token()).respelt(correction.to())));
      Analysis found = parser.apply(respelt).after(made);
      if (found.isParsed() && best != null && !Objects.equals(meaningOf(best), meaningOf(found))) {
        return Analysis.unparsed(failed.wording(), Analysis.plain(doubt(tokens, best, found)));
      }
      if (found.isParsed() && best == null) {
        best = found;
        bestCost = row.cost;
      }
    }
    return best == null ? failed : best;
  }

  private void addNext(Row row, PriorityQueue<Row> open) {
    for (int word = row.open; word < row.choices.length; word++) {
      List<Respellings.Option> spellings = options.get(word);
      int choice = row.choices[word];
      if (choice + 1 < spellings.size()) {
        int[] choices = row.choices.clone();
        choices[word]++;
        open.add(
            new Row(
                choices,
                row.cost + spellings.get(choice + 1).cost() - spellings.get(choice).cost(),
                word));
      }
    }
  }

  private List<Analysis.Correction> corrections(Row row) {
    return IntStream.range(0, row.choices.length)
        .filter(word -> row.choices[word] > 0)
        .mapToObj(
            word ->
                new Analysis.Correction(
                    positions.get(word), options.get(word).get(row.choices[word]).spelling()))
        .toList();
  }

  private static @Nullable String meaningOf(Analysis parsed) {
    return requireNonNull(parsed.readings()).best(1).get(0).semantics();
  }

  private static String doubt(List<InputWord> tokens, Analysis first, Analysis second) {
    Function<Analysis, String> changes =
        analysis ->
            analysis.corrections().stream()
                .map(
                    made ->
                        Words.quoted(made.to())
                            + " for "
                            + Words.quoted(tokens.get(made.token()).text()))
                .collect(Collectors.joining(" and "));
    return "two corrections are equally likely: "
        + changes.apply(first)
        + ", or "
        + changes.apply(second);
  }
}
