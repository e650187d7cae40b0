package org.unilr.internal.support.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.unilr.internal.support.collect.IntList;

/**
 * A text as its reader sees it, with the way back to the original. Markup is still cut into tokens,
 * so tokens cover all but white space, but those tokens are hidden from the parser.
 */
public final class VisibleText {
  /** Stands where the original has a character that shows nothing. Unicode never assigns it. */
  static final char GONE = '\uFFFF';

  private final String original;

  /** What each character of the original shows. An entity shows its character at its start. */
  private final CharSequence shown;

  private final BitSet hidden;

  /** Where a stretch of markup begins. */
  private final BitSet starts;

  private final boolean isPlain;

  VisibleText(String original, CharSequence shown, BitSet hidden, BitSet starts) {
    this.original = original;
    this.shown = shown;
    this.hidden = hidden;
    this.starts = starts;
    isPlain = starts.isEmpty() && original.contentEquals(shown);
  }

  /** Takes a text as it stands. */
  public static VisibleText plain(String text) {
    return new VisibleText(text, text, new BitSet(), new BitSet());
  }

  /** Returns the text without its markup. */
  public String text() {
    return isPlain ? original : shown.toString().replace(String.valueOf(GONE), "");
  }

  /** Returns a token of the original as the parser sees it. */
  public InputWord read(InputWord token) {
    if (isPlain || token.begin() >= token.end() || token.end() > shown.length()) {
      return token;
    }
    StringBuilder spelling = new StringBuilder();
    for (int at = token.begin(); at < token.end(); at++) {
      if (!hidden.get(at) && shown.charAt(at) != GONE) {
        spelling.append(shown.charAt(at));
      }
    }
    if (spelling.isEmpty()) {
      return token.shown(token.text(), InputWord.Display.HIDDEN);
    }
    int before = token.begin() - 1;
    while (before >= 0 && shown.charAt(before) == GONE) {
      before--;
    }
    boolean joins =
        before >= 0 && before < token.begin() - 1 && !Words.isSpace(shown.charAt(before));
    boolean asWritten =
        spelling.length() == token.end() - token.begin()
            && original.startsWith(spelling.toString(), token.begin());
    return token.shown(
        asWritten ? token.text() : spelling.toString(),
        joins ? InputWord.Display.JOINED : InputWord.Display.PLAIN);
  }

  /**
   * Turns sentences of {@link #text} into those of the original, with tokens for the markup. A
   * token with markup inside it becomes several, which the parser joins again.
   */
  public List<List<InputWord>> restore(List<List<InputWord>> sentences) {
    if (isPlain) {
      return sentences;
    }
    IntList origins = new IntList();
    for (int at = 0; at < shown.length(); at++) {
      if (shown.charAt(at) != GONE) {
        origins.add(at);
      }
    }
    List<List<InputWord>> restored = new ArrayList<>();
    List<InputWord> tokens = new ArrayList<>();
    int done = 0;
    for (List<InputWord> sentence : sentences) {
      List<InputWord> earlier = tokens;
      tokens = new ArrayList<>();
      restored.add(tokens);
      for (InputWord token : sentence) {
        int begin = origins.get(token.begin());
        for (InputWord markup : tokens(done, begin)) {
          (tokens.isEmpty() && closes(earlier, markup) ? earlier : tokens).add(markup);
        }
        done = origins.get(token.end() - 1) + 1;
        while (done < shown.length() && isRestOfEntity(done)) {
          done++;
        }
        boolean isAsWritten =
            done - begin == token.end() - token.begin()
                && original.startsWith(token.text(), begin)
                && (begin == 0 || shown.charAt(begin - 1) != GONE);
        tokens.addAll(isAsWritten ? List.of(token.at(begin, done)) : tokens(begin, done));
      }
    }
    tokens.addAll(tokens(done, original.length()));
    return restored.isEmpty() && !tokens.isEmpty() ? List.of(tokens) : restored;
  }

  private boolean isRestOfEntity(int at) {
    return shown.charAt(at) == GONE && !hidden.get(at);
  }

  /** Tells whether markup between two sentences belongs to the first. */
  private static boolean closes(List<InputWord> sentence, InputWord markup) {
    return !sentence.isEmpty()
        && (markup.text().startsWith("</")
            || (sentence.get(sentence.size() - 1).end() == markup.begin()
                && !markup.text().matches("<(?!sup).*")));
  }

  /** Cuts a stretch at white space and at the edges of markup. */
  private List<InputWord> tokens(int begin, int end) {
    IntList offsets = new IntList();
    for (int at = begin; at < end; at++) {
      if (!Words.isSpace(original.charAt(at))) {
        offsets.add(at);
        while (at + 1 < end
            && !Words.isSpace(original.charAt(at + 1))
            && !starts.get(at + 1)
            && hidden.get(at) == hidden.get(at + 1)) {
          at++;
        }
        offsets.add(at + 1);
      }
    }
    List<InputWord> tokens = InputWord.at(original, offsets.toArray());
    tokens.replaceAll(this::read);
    return tokens;
  }
}
