package org.unilr.internal.support.text;

/** The spelling of labels and words in Penn brackets. */
public final class Penn {
  /** The preterminal of a trace. */
  public static final String NONE = "-NONE-";

  /** Starts a trace that has a filler; the filler's index follows. */
  public static final String TRACE = "*T*-";

  private static final String EMPTY = "-EMPTY-";
  private static final char NO_BREAK_SPACE = '\u00A0';

  private Penn() {}

  /** Appends a text so that it stays one printable leaf or label, whatever it holds. */
  public static StringBuilder escape(String text, StringBuilder out) {
    int plainFrom = 0;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character == '(' || character == ')') {
        out.append(text, plainFrom, i).append(character == '(' ? "-LRB-" : "-RRB-");
        plainFrom = i + 1;
      } else if ((character <= ' ' || character > '~')
          && (Character.isWhitespace(character) || Character.isISOControl(character))) {
        boolean isSpace = Character.isWhitespace(character) || character == '\u0085';
        out.append(text, plainFrom, i).append(isSpace ? NO_BREAK_SPACE : Words.REPLACEMENT);
        plainFrom = i + 1;
      }
    }
    if (plainFrom == 0) {
      return out.append(text.isEmpty() ? EMPTY : text);
    }
    return out.append(text, plainFrom, text.length());
  }
}
