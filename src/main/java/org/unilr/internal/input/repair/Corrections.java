package org.unilr.internal.input.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Lexis;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.input.lexicon.NumberWords;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/**
 * The ways to mend a sentence, by respelling unknown words and passing over hesitations, cheapest
 * first.
 */
public final class Corrections {

  private static final int MOST_TRIES = 200;
  private static final int MOST_PLACES = 12;

  /** With more, the repeats are meant, and their rows would leave no tries for a slip. */
  private static final int MOST_HESITATIONS = 6;

  /** It is less than any slip costs. */
  private static final int HESITATION = 1;

  /**
   * A row of corrections, by the index of the option at each place. Only places from {@code open}
   * on may still change.
   */
  @SuppressWarnings("ArrayRecordComponent") // Rows are compared by their costs alone.
  public record Row(int[] choices, int cost, int open) {}

  /**
   * Some tokens with what each may become, cheapest first. The first option leaves them as they
   * are.
   */
  private record Place(Span tokens, List<SpellingCorrector.Option> options) {}

  private final List<InputWord> tokens;
  private final BitSet fillers;
  private final List<Place> places = new ArrayList<>();
  private final PriorityQueue<Row> open = new PriorityQueue<>(Comparator.comparingInt(Row::cost));
  private int triesLeft = MOST_TRIES;
  private int mostCost = Integer.MAX_VALUE;

  public Corrections(
      Lexis lexis,
      NumberWords numberWords,
      SpellingCorrector respellings,
      List<InputWord> tokens,
      Map<String, PhraseIndex> vocabularies,
      Budget budget) {
    this.tokens = tokens;
    Predicate<InputWord> isKnown = token -> respellings.knows(token, vocabularies, budget);
    Disfluencies hesitations = new Disfluencies(lexis, numberWords, tokens, isKnown);
    fillers = hesitations.sure;
    for (int at = 0; at < tokens.size(); at++) {
      if (!fillers.get(at) && !isKnown.test(tokens.get(at))) {
        addPlace(new Span(at, at + 1), respellings.of(tokens.get(at).text(), vocabularies, budget));
      }
    }
    if (hesitations.likely.size() <= Math.min(MOST_HESITATIONS, MOST_PLACES - places.size())) {
      hesitations.likely.forEach(
          span -> addPlace(span, List.of(new SpellingCorrector.Option("", HESITATION))));
    }
    Row first = new Row(new int[places.size()], 0, 0);
    if (places.size() <= MOST_PLACES && fillers.isEmpty()) {
      addNext(first);
    } else if (places.size() <= MOST_PLACES) {
      open.add(first);
    }
  }

  private void addPlace(Span span, List<SpellingCorrector.Option> options) {
    if (!options.isEmpty()) {
      places.add(
          new Place(
              span,
              Stream.concat(Stream.of(new SpellingCorrector.Option("", 0)), options.stream())
                  .toList()));
    }
  }

  /** Returns the next row, or null. */
  public @Nullable Row next() {
    if (triesLeft-- <= 0 || open.isEmpty() || open.element().cost > mostCost) {
      return null;
    }
    Row row = open.remove();
    addNext(row);
    return row;
  }

  /** Drops the rows that cost more than one. */
  public void stopAbove(Row row) {
    mostCost = row.cost;
  }

  private void addNext(Row row) {
    for (int place = row.open; place < row.choices.length; place++) {
      List<SpellingCorrector.Option> options = places.get(place).options;
      int choice = row.choices[place];
      if (choice + 1 < options.size()) {
        int[] choices = row.choices.clone();
        choices[place]++;
        open.add(
            new Row(
                choices,
                row.cost + options.get(choice + 1).cost() - options.get(choice).cost(),
                place));
      }
    }
  }

  public List<TokenCorrection> changes(Row row) {
    Map<Integer, TokenCorrection> byToken = new TreeMap<>();
    fillers.stream().forEach(token -> byToken.put(token, new TokenCorrection(token, "")));
    for (int at = 0; at < row.choices.length; at++) {
      Place place = places.get(at);
      for (int token = place.tokens.start();
          token < place.tokens.end() && row.choices[at] > 0;
          token++) {
        byToken.put(
            token, new TokenCorrection(token, place.options.get(row.choices[at]).spelling()));
      }
    }
    return List.copyOf(byToken.values());
  }

  public boolean isSwap(Row row) {
    return row.cost == SpellingCorrector.SWAP && changes(row).size() == 1;
  }

  public List<InputWord> withoutFillers() {
    return mended(new Row(new int[places.size()], 0, 0));
  }

  public List<InputWord> mended(Row row) {
    List<InputWord> mended = new ArrayList<>(tokens);
    for (TokenCorrection change : changes(row)) {
      InputWord token = tokens.get(change.token());
      mended.set(
          change.token(), change.passesOver() ? token.passedOver() : token.respelt(change.to()));
    }
    return mended;
  }

  /** Says in words what some corrections do. */
  public String describe(List<TokenCorrection> corrections) {
    return corrections.stream()
        .map(
            made ->
                (made.passesOver() ? "nothing" : Words.quoted(made.to()))
                    + " for "
                    + Words.quoted(tokens.get(made.token()).text()))
        .collect(Collectors.joining(" and "));
  }
}
