package org.unilr.internal.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.FullReading;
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
    return passes.main.grammar.corrections(
        tokens, search.situation().vocabularies(), search.budget());
  }

  /** The cheapest corrections that give a parse win, unless others as cheap mean something else. */
  Analysis ofFailure(Analysis failed) {
    Corrections rows = corrections();
    Analysis best = null;
    for (Corrections.Row row = rows.next(); row != null; row = rows.next()) {
      Analysis found = parse(rows, row);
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
                + rows.describe(best.corrections())
                + ", or "
                + rows.describe(found.corrections()));
      }
      best = best != null ? best : found;
      rows.stopAbove(row);
    }
    if (best != null || rows.withoutFillers().equals(tokens)) {
      return best != null ? best : failed;
    }
    // A filler is not why the sentence has no parse.
    return new Search(passes, rows.withoutFillers(), search).parse();
  }

  /**
   * Free text swallows a slip, as in "stop the ktichen timer". Two swapped letters are put right if
   * the intents stay the same, and the word then leaves the free text.
   */
  Analysis ofParse(Analysis exact) {
    FullReading given = bestOf(exact);
    if (given.requests().isEmpty() || given.tree().freeWords() == 0) {
      return exact;
    }
    Corrections rows = corrections();
    for (Corrections.Row row = rows.next();
        row != null && row.cost() <= SpellingCorrector.SWAP;
        row = rows.next()) {
      Analysis found = rows.isSwap(row) ? parse(rows, row) : null;
      if (found != null
          && bestOf(found).tree().freeWords() < given.tree().freeWords()
          && namesOf(bestOf(found)).equals(namesOf(given))) {
        return found;
      }
    }
    return exact;
  }

  private @Nullable Analysis parse(Corrections rows, Corrections.Row row) {
    Analysis found = parser.apply(rows.mended(row));
    return found == null ? null : found.after(rows.changes(row));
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

  private static FullReading bestOf(Analysis parsed) {
    return requireNonNull(parsed.readings()).best(1).get(0);
  }

  private static List<String> namesOf(FullReading reading) {
    return reading.requests().stream().map(Request::name).toList();
  }
}
