package org.unilr.internal.interpret.facts;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.support.text.Punctuation;

/** Finds the words of one sentence that stand in quotation marks, which may open in another. */
public final class Quotations {
  /**
   * A quotation at the end of a sentence.
   *
   * @param mark the plain mark that closes it; {@link #NO_MARK} if it is closed, and only its
   *     speaker is remembered
   */
  public record Open(char mark, Report report) {
    boolean isOpen() {
      return mark != NO_MARK;
    }

    Open closed() {
      return new Open(NO_MARK, report);
    }

    Open fromNextSentence() {
      return new Open(mark, report.fromNextSentence());
    }
  }

  private static final char NO_MARK = ' ';
  private static final char DOUBLE = '"';
  private static final char SINGLE = '\'';

  private final Syntax syntax;
  private final BitSet quoted = new BitSet();
  private char mark;

  Quotations(Syntax syntax, @Nullable Open before) {
    this.syntax = syntax;
    mark = before == null ? NO_MARK : before.mark;
    for (int word = 0; word < syntax.length(); word++) {
      String text = syntax.word(word);
      char own = markOf(text);
      if (own == NO_MARK || (mark != NO_MARK && own != mark)) {
        quoted.set(word, mark != NO_MARK);
      } else if (opens(word, text)) {
        mark = own;
      } else if (own == DOUBLE || closesSingle(word)) {
        // Without its opening mark, a quotation has begun in a sentence that was not seen.
        quoted.set(0, mark == NO_MARK && quoted.isEmpty() && followsSign(word) ? word : 0);
        mark = NO_MARK;
      }
    }
  }

  private static char markOf(String word) {
    String plain = Punctuation.plain(word);
    if (plain.equals("\"") || plain.equals("``") || plain.equals("''")) {
      return DOUBLE;
    }
    return plain.equals("'") || plain.equals("`") ? SINGLE : NO_MARK;
  }

  /**
   * A straight mark opens if it touches only the word after it. Between spaces, the two alternate.
   */
  private boolean opens(int word, String text) {
    if ("“‘``”’''".contains(text) && !text.equals("'")) {
      return "“‘``".contains(text);
    }
    boolean touchesLast = touches(word - 1) && !"([—–-".contains(syntax.word(word - 1));
    boolean touchesNext = touches(word);
    if (touchesLast || touchesNext) {
      return !touchesLast;
    }
    return mark == NO_MARK && markOf(text) == DOUBLE && word + 1 < syntax.length();
  }

  /** Within a quotation, the apostrophe of "the pilots' map" closes nothing. */
  private boolean closesSingle(int word) {
    return followsSign(word)
        || (mark == SINGLE
            && (word == 0 || !syntax.word(word - 1).endsWith("s") || word + 2 >= syntax.length()));
  }

  private boolean followsSign(int word) {
    return word > 0 && ".,!?…".contains(syntax.word(word - 1));
  }

  private boolean touches(int word) {
    return word >= 0
        && word + 1 < syntax.length()
        && syntax.excerpt(new Span(word, word + 1)).end()
            == syntax.excerpt(new Span(word + 1, word + 2)).begin();
  }

  boolean isQuoted(Span words) {
    return quoted.get(words.start());
  }

  /** Returns what is left at the end of the sentence, or null if it has no quotation. */
  @Nullable Open after(Report report) {
    return quoted.isEmpty() && mark == NO_MARK ? null : new Open(mark, report.fromNextSentence());
  }
}
