package org.unilr.internal.input.segmentation;

import java.util.Arrays;
import java.util.List;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Punctuation;

/**
 * A sentence's tokens as one text, with a space wherever two do not touch. Hesitations are blank.
 */
public final class JoinedText {
  final List<InputWord> tokens;
  public final String text;
  private final int[] begins;

  public JoinedText(List<InputWord> tokens) {
    this.tokens = tokens;
    begins = new int[tokens.size()];
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < begins.length; i++) {
      joined.append(i == 0 || tokens.get(i - 1).touches(tokens.get(i)) ? "" : " ");
      begins[i] = joined.length();
      String spelling = tokens.get(i).text();
      joined.append(tokens.get(i).isPassedOver() ? " ".repeat(spelling.length()) : spelling);
    }
    text = joined.toString();
  }

  int begin(int token) {
    return begins[token];
  }

  int end(int token) {
    return begins[token] + tokens.get(token).text().length();
  }

  /** Returns the tokens that overlap a stretch of this text. */
  Span tokensOver(int begin, int end) {
    return new Span(tokenAt(begin), tokenAt(Math.max(begin, end - 1)) + 1);
  }

  private int tokenAt(int offset) {
    int found = Arrays.binarySearch(begins, offset);
    return found >= 0 ? found : -found - 2;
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
    while (main > over.start() && Punctuation.isAllPunctuation(tokens.get(main).text())) {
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
