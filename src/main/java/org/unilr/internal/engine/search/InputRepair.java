package org.unilr.internal.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.input.repair.Corrections;
import org.unilr.internal.input.repair.SpellingCorrector;
import org.unilr.internal.input.repair.TokenCorrection;
import org.unilr.internal.interpret.intents.Request;
import org.unilr.internal.support.text.InputWord;

/**
 * Decides which corrections of misspellings and hesitations a tolerant parser accepts.
 *
 * @param parser parses other tokens in place of the sentence's, or returns null; it throws at a
 *     limit
 */
record InputRepair(
    Passes passes,
    List<InputWord> tokens,
    SearchContext search,
    Function<List<InputWord>, @Nullable Analysis> parser) {
  private Corrections corrections() {
    return new Corrections(
        passes.main.grammar.corrector(),
        tokens,
        search.situation().vocabularies(),
        search.budget());
  }

  /** The cheapest corrections that give a parse win, unless others as cheap mean something else. */
  Analysis ofFailure(Analysis failed) {
    Corrections corrections = corrections();
    Analysis best = null;
    for (Corrections.Repair repair = corrections.next();
        repair != null;
        repair = corrections.next()) {
      Analysis found = parse(corrections, repair);
      if (found == null || guessesAtFreeText(found)) {
        continue;
      }
      if (found.limited()) {
        return found;
      }
      if (best != null && !Objects.equals(bestOf(best).semantics(), bestOf(found).semantics())) {
        return Analysis.unparsed(
            failed.segmentation(),
            "two corrections are equally likely: "
                + corrections.describe(best.corrections())
                + ", or "
                + corrections.describe(found.corrections()));
      }
      best = best != null ? best : found;
      corrections.stopAbove(repair);
    }
    if (best != null || corrections.withoutFillers().equals(tokens)) {
      return best != null ? best : failed;
    }
    // A filler is not why the sentence has no parse.
    return new Search(passes, corrections.withoutFillers(), search).parse();
  }

  /**
   * Free text absorbs a misspelling, as in "stop the ktichen timer". Two swapped letters are put
   * right if the intents stay the same, and the word then leaves the free text.
   */
  Analysis ofParse(Analysis exact) {
    Interpretation given = bestOf(exact);
    if (given.requests().isEmpty() || given.tree().freeWords() == 0) {
      return exact;
    }
    Corrections corrections = corrections();
    for (Corrections.Repair repair = corrections.next();
        repair != null && repair.cost() <= SpellingCorrector.SWAP;
        repair = corrections.next()) {
      Analysis found = corrections.isSwap(repair) ? parse(corrections, repair) : null;
      if (found != null
          && bestOf(found).tree().freeWords() < given.tree().freeWords()
          && namesOf(bestOf(found)).equals(namesOf(given))) {
        return found;
      }
    }
    return exact;
  }

  private @Nullable Analysis parse(Corrections corrections, Corrections.Repair repair) {
    Analysis found = parser.apply(corrections.apply(repair));
    return found == null ? null : found.after(corrections.changes(repair));
  }

  /**
   * Free text takes any words, so they are no evidence that "pay the bill" was meant as "play the
   * bill".
   */
  private static boolean guessesAtFreeText(Analysis found) {
    return !bestOf(found).requests().isEmpty()
        && !found.corrections().stream().allMatch(TokenCorrection::passesOver)
        && bestOf(found).tree().freeWords() > 0;
  }

  private static Interpretation bestOf(Analysis parsed) {
    return requireNonNull(parsed.readings()).best(1).get(0);
  }

  private static List<String> namesOf(Interpretation reading) {
    return reading.requests().stream().map(Request::name).toList();
  }
}
