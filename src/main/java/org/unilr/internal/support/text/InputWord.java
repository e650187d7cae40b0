package org.unilr.internal.support.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A token, or a word that is made of tokens, with what earlier components know about it. What is
 * not known is empty, or {@link #NOWHERE}.
 *
 * @param entity the type of the named entity that starts here
 * @param entityLength how many tokens that entity has
 * @param begin a token's offset in its text
 * @param token for a word, the position of its first token
 * @param arc for a token, its dependency
 */
public record InputWord(
    String text,
    String tag,
    String lemma,
    String entity,
    int entityLength,
    int begin,
    int end,
    int token,
    SurfaceContext surface,
    @Nullable Arc arc,
    Display display) {
  /** What the markup of its document makes of a token. */
  public enum Display {
    PLAIN,
    /** It is markup, and in no word. */
    HIDDEN,
    /** Only markup parts it from the visible token before, so the two touch. */
    JOINED
  }

  /**
   * A token's dependency.
   *
   * @param head the position of its head among the sentence's tokens, or {@link #ROOT}
   */
  public record Arc(int head, String label) {
    public static final int ROOT = -1;
  }

  public static final int NOWHERE = -1;

  /** Stands between two parts of a word, as a word of its own that nobody can type. */
  public static final String JOIN = "\u2060";

  private static final String HESITATION = "$hesitation";
  private static final String LITERAL = "$literal";

  public InputWord {
    text = Words.composed(Words.visible(text));
    lemma = Words.composed(lemma);
  }

  public InputWord(
      String text,
      String tag,
      String lemma,
      String entity,
      int entityLength,
      int begin,
      int end,
      int token) {
    this(
        text,
        tag,
        lemma,
        entity,
        entityLength,
        begin,
        end,
        token,
        SurfaceContext.NONE,
        null,
        Display.PLAIN);
  }

  public InputWord(String text) {
    this(text, "", "", "", 0, NOWHERE, NOWHERE, NOWHERE);
  }

  /** Returns the tokens of a text, given each one's begin and then its end. */
  public static List<InputWord> at(String text, int[] offsets) {
    List<InputWord> tokens = new ArrayList<>(offsets.length / 2);
    for (int at = 0; at < offsets.length; at += 2) {
      tokens.add(
          new InputWord(
              text.substring(offsets[at], offsets[at + 1]),
              "",
              "",
              "",
              0,
              offsets[at],
              offsets[at + 1],
              NOWHERE));
    }
    return tokens;
  }

  public InputWord tagged(String newTag, String newLemma) {
    return new InputWord(
        text,
        newTag,
        newLemma,
        entity,
        entityLength,
        begin,
        end,
        token,
        SurfaceContext.NONE,
        arc,
        display);
  }

  public InputWord startingEntity(String type, int length) {
    return new InputWord(
        text, tag, lemma, type, length, begin, end, token, SurfaceContext.NONE, arc, display);
  }

  public InputWord at(int newBegin, int newEnd) {
    return new InputWord(
        text,
        tag,
        lemma,
        entity,
        entityLength,
        newBegin,
        newEnd,
        token,
        SurfaceContext.NONE,
        arc,
        display);
  }

  public InputWord in(SurfaceContext around) {
    return new InputWord(
        text, tag, lemma, entity, entityLength, begin, end, token, around, arc, display);
  }

  public InputWord dependingOn(int head, String label) {
    return new InputWord(
        text,
        tag,
        lemma,
        entity,
        entityLength,
        begin,
        end,
        token,
        surface,
        new Arc(head, label),
        display);
  }

  public InputWord respelt(String spelling) {
    return new InputWord(
        spelling,
        "",
        "",
        entity,
        entityLength,
        begin,
        end,
        token,
        SurfaceContext.NONE,
        null,
        display);
  }

  InputWord shown(String spelling, Display how) {
    return new InputWord(
        spelling, tag, lemma, entity, entityLength, begin, end, token, surface, arc, how);
  }

  /** Returns this token marked as one that is in no word. */
  public InputWord passedOver() {
    return tagged(HESITATION, "");
  }

  /** Returns a word that only an entry or a vocabulary with this very spelling takes. */
  public static InputWord literal(String text) {
    return new InputWord(text).tagged(LITERAL, "");
  }

  public boolean isLiteral() {
    return tag.equals(LITERAL);
  }

  public boolean isJoin() {
    return text.equals(JOIN);
  }

  public boolean isPassedOver() {
    return tag.equals(HESITATION) || isHidden();
  }

  /** Tells whether this is punctuation or markup. */
  public boolean isSign() {
    return isHidden() || Punctuation.isAllPunctuation(text);
  }

  public boolean isHidden() {
    return display == Display.HIDDEN;
  }

  /** Joins words as they were typed. */
  public static String typed(List<InputWord> words) {
    StringBuilder text = new StringBuilder();
    words.forEach(
        word ->
            text.append(text.isEmpty() ? "" : word.surface.before())
                .append(word.isJoin() ? "" : word.text));
    return text.toString();
  }

  /** Tells whether the next token follows this one without a space. */
  public boolean touches(InputWord next) {
    return begin < end
        && (end == next.begin || next.display == Display.JOINED)
        && next.begin < next.end
        && !isPassedOver()
        && !next.isPassedOver();
  }

  /** Returns the position that messages give for one of some words. It counts tokens, from 1. */
  public static int position(List<InputWord> words, int index) {
    return 1 + (words.get(index).token == NOWHERE ? index : words.get(index).token);
  }

  /** Joins words with spaces, and the parts of a word without. */
  public static String text(List<InputWord> words) {
    return words.size() == 1
        ? words.get(0).text
        : words.stream()
            .map(InputWord::text)
            .collect(Collectors.joining(" "))
            .replace(" " + JOIN, JOIN)
            .replace(JOIN + " ", "")
            .replace(JOIN, "");
  }
}
