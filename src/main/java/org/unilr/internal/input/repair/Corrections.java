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
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/**
 * Enumerates the repairs of a sentence, cheapest first: combinations of corrected spellings and
 * dropped disfluencies.
 */
public final class Corrections {

  private static final int MOST_TRIES = 200;
  private static final int MOST_PLACES = 12;

  /** More repetitions are likely to be meant, and would use up the tries that misspellings need. */
  private static final int MOST_HESITATIONS = 6;

  /** The cost of dropping a disfluency, which is less than that of any edit. */
  private static final int HESITATION = 1;

  /**
   * One combination of corrections.
   *
   * @param choices the index of the option at each place
   * @param open the first place that its successors may change
   */
  @SuppressWarnings("ArrayRecordComponent") // Repairs are compared by their costs alone.
  public record Repair(int[] choices, int cost, int open) {}

  /**
   * Some tokens with what each may become, cheapest first. The first option leaves them as they
   * are.
   */
  private record Place(Span tokens, List<SpellingCorrector.Option> options) {}

  private final List<InputWord> tokens;
  private final BitSet fillers;
  private final List<Place> places = new ArrayList<>();
  private final PriorityQueue<Repair> open =
      new PriorityQueue<>(Comparator.comparingInt(Repair::cost));
  private int triesLeft = MOST_TRIES;
  private int mostCost = Integer.MAX_VALUE;

  public Corrections(
      SpellingCorrector corrector,
      List<InputWord> tokens,
      Map<String, PhraseIndex> vocabularies,
      Budget budget) {
    this.tokens = tokens;
    Predicate<InputWord> isKnown = token -> corrector.knows(token, vocabularies, budget);
    Disfluencies disfluencies =
        new Disfluencies(corrector.lexis, corrector.numberWords, tokens, isKnown);
    fillers = disfluencies.sure;
    for (int at = 0; at < tokens.size(); at++) {
      if (!fillers.get(at) && !isKnown.test(tokens.get(at))) {
        addPlace(new Span(at, at + 1), corrector.of(tokens.get(at).text(), vocabularies, budget));
      }
    }
    if (disfluencies.likely.size() <= Math.min(MOST_HESITATIONS, MOST_PLACES - places.size())) {
      disfluencies.likely.forEach(
          span -> addPlace(span, List.of(new SpellingCorrector.Option("", HESITATION))));
    }
    Repair first = new Repair(new int[places.size()], 0, 0);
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

  /** Returns the next repair, or null. */
  public @Nullable Repair next() {
    if (triesLeft-- <= 0 || open.isEmpty() || open.element().cost > mostCost) {
      return null;
    }
    Repair repair = open.remove();
    addNext(repair);
    return repair;
  }

  /** Drops the repairs that cost more than the given one. */
  public void stopAbove(Repair repair) {
    mostCost = repair.cost;
  }

  private void addNext(Repair repair) {
    for (int place = repair.open; place < repair.choices.length; place++) {
      List<SpellingCorrector.Option> options = places.get(place).options;
      int choice = repair.choices[place];
      if (choice + 1 < options.size()) {
        int[] choices = repair.choices.clone();
        choices[place]++;
        open.add(
            new Repair(
                choices,
                repair.cost + options.get(choice + 1).cost() - options.get(choice).cost(),
                place));
      }
    }
  }

  public List<TokenCorrection> changes(Repair repair) {
    Map<Integer, TokenCorrection> byToken = new TreeMap<>();
    fillers.stream().forEach(token -> byToken.put(token, new TokenCorrection(token, "")));
    for (int at = 0; at < repair.choices.length; at++) {
      Place place = places.get(at);
      for (int token = place.tokens.start();
          token < place.tokens.end() && repair.choices[at] > 0;
          token++) {
        byToken.put(
            token, new TokenCorrection(token, place.options.get(repair.choices[at]).spelling()));
      }
    }
    return List.copyOf(byToken.values());
  }

  public boolean isSwap(Repair repair) {
    return repair.cost == SpellingCorrector.SWAP && changes(repair).size() == 1;
  }

  public List<InputWord> withoutFillers() {
    return apply(new Repair(new int[places.size()], 0, 0));
  }

  public List<InputWord> apply(Repair repair) {
    List<InputWord> repaired = new ArrayList<>(tokens);
    for (TokenCorrection change : changes(repair)) {
      InputWord token = tokens.get(change.token());
      repaired.set(
          change.token(), change.passesOver() ? token.passedOver() : token.respelt(change.to()));
    }
    return repaired;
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
