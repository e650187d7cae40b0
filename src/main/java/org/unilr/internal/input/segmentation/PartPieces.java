package org.unilr.internal.input.segmentation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unilr.internal.input.lexicon.KnownWords;
import org.unilr.internal.input.lexicon.WordParts;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/**
 * Offers the morphemes of a sentence's tokens as pieces. A word that is known whole comes first,
 * and one that only free text takes last.
 */
public final class PartPieces {

  private static final int PART = 1;
  private static final int GUESSED_PART = 12;

  /** The cost of an unknown whole word. It exceeds that of any likely sequence of parts. */
  private static final int LAST_CHOICE = 60;

  private final Map<Integer, List<WordParts.Part>> partsByToken = new HashMap<>();
  private final BitSet knownWhole = new BitSet();

  public PartPieces(
      List<InputWord> tokens,
      WordParts parts,
      KnownWords known,
      Map<String, PhraseIndex> vocabularies,
      Budget budget) {
    for (int at = 0; at < tokens.size() && parts.exist(); at++) {
      InputWord token = tokens.get(at);
      List<WordParts.Part> found =
          token.isPassedOver() ? List.of() : parts.of(token.text(), vocabularies, budget);
      if (!found.isEmpty()) {
        partsByToken.put(at, found);
        knownWhole.set(at, known.recognizes(token, vocabularies, budget));
      }
    }
  }

  boolean isEmpty() {
    return partsByToken.isEmpty();
  }

  void addTo(List<Piece> pieces, JoinedText joined) {
    partsByToken.forEach(
        (token, parts) -> {
          int begin = joined.begin(token);
          int end = joined.end(token);
          int whole = knownWhole.get(token) ? PieceFinder.SPELT : LAST_CHOICE;
          pieces.replaceAll(
              piece ->
                  piece.begin() == begin && piece.end() == end && piece.word() != null
                      ? new Piece(begin, end, piece.word(), whole)
                      : piece);
          for (WordParts.Part part : parts) {
            int cost =
                (part.isGuessed() ? GUESSED_PART : PART)
                    + (part.begin() == 0 ? PieceFinder.SPELT : 0);
            InputWord word = joined.word(begin + part.begin(), begin + part.end(), part.spelling());
            pieces.add(
                new Piece(
                    begin + part.begin(),
                    begin + part.end(),
                    word,
                    cost,
                    begin + part.end() < end));
          }
        });
  }
}
