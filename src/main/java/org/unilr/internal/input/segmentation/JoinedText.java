package org.unilr.internal.input.segmentation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Punctuation;

/**
 * A sentence's tokens as one text, with a space wherever two do not touch. Hesitations are blank,
 * and markup takes no room.
 */
public final class JoinedText {
  final List<InputWord> tokens;
  public final String text;
  private final int[] begins;

  /** The positions of the tokens that are no markup. */
  final int[] visible;

  public JoinedText(List<InputWord> tokens) {
    this.tokens = tokens;
    begins = new int[tokens.size()];
    StringBuilder joined = new StringBuilder();
    visible = IntStream.range(0, begins.length).filter(i -> !tokens.get(i).isHidden()).toArray();
    for (int i = 0, seen = 0; i < begins.length; i++) {
      InputWord token = tokens.get(i);
      joined.append(token.isHidden() || seen == 0 || touchesNext(seen - 1) ? "" : " ");
      begins[i] = joined.length();
      if (!token.isHidden()) {
        joined.append(token.isPassedOver() ? " ".repeat(token.text().length()) : token.text());
        seen++;
      }
    }
    text = joined.toString();
  }

  /** Tells whether a token touches the next. Both are counted among the {@link #visible} ones. */
  boolean touchesNext(int index) {
    return index + 1 < visible.length
        && tokens.get(visible[index]).touches(tokens.get(visible[index + 1]));
  }

  int begin(int token) {
    return begins[token];
  }

  int end(int token) {
    return begins[token] + (tokens.get(token).isHidden() ? 0 : tokens.get(token).text().length());
  }

  /** Returns the tokens that overlap a stretch of this text. */
  Span tokensOver(int begin, int end) {
    return new Span(tokenAt(begin), tokenAt(Math.max(begin, end - 1)) + 1);
  }

  private int tokenAt(int offset) {
    int found = Arrays.binarySearch(begins, offset);
    found = found >= 0 ? found : -found - 2;
    // Markup shares its offset with a neighbour.
    while (found + 1 < begins.length && begins[found + 1] == offset) {
      found++;
    }
    while (found > 0 && tokens.get(found).isHidden()) {
      found--;
    }
    return found;
  }

  /** Turns an offset here, inside or at the edge of a token, into one in the user's text. */
  int original(int offset, int token, boolean isEnd) {
    InputWord given = tokens.get(token);
    if (given.begin() == InputWord.NOWHERE) {
      return offset;
    }
    // A token that is not spelt as its text is has no offsets inside it.
    boolean sameLength = given.end() - given.begin() == given.text().length();
    return sameLength
        ? given.begin() + offset - begins[token]
        : isEnd ? given.end() : given.begin();
  }

  /** Returns the piece that reads one token as it stands. */
  Piece piece(int token, int cost) {
    return new Piece(
        begin(token), end(token), word(begin(token), end(token), tokens.get(token).text()), cost);
  }

  /**
   * Makes a word of a stretch. It has the tag of the last token with letters or digits that it
   * overlaps.
   */
  InputWord word(int begin, int end, String spelling) {
    Span over = tokensOver(begin, end);
    int main = over.end() - 1;
    while (main > over.start() && tokens.get(main).isSign()) {
      main--;
    }
    InputWord token = tokens.get(main);
    boolean isToken = begin == begin(main) && end == end(main);
    String tag = isToken || !Punctuation.isAllPunctuation(spelling) ? token.tag() : "";
    return new InputWord(
        spelling,
        tag,
        isToken ? token.lemma() : "",
        "",
        0,
        InputWord.NOWHERE,
        InputWord.NOWHERE,
        over.start());
  }
}
