package org.unilr.internal.model.ranking;

/**
 * The kinds of features. Their names and parts are the format of model files, so they never change.
 *
 * <p>A <em>rule</em> is a rule's name, and its <em>outline</em>, without features, is the back-off.
 * A word's <em>kind</em> is the name of its entry, or else the entry's category. A dependent's
 * <em>marker</em> is its first word, such as its preposition.
 */
public enum Template {
  // A reduction, given the lookahead and what lies on the stack below the phrase.
  REDUCE(1),
  REDUCE_OUTLINE(1),
  REDUCE_NEXT_WORD(2),
  REDUCE_NEXT_KIND(2),
  CATEGORY_NEXT_KIND(2),
  REDUCE_LAST_WORD(2),
  REDUCE_PREVIOUS_WORD(2),
  REDUCE_PREVIOUS_KIND(2),
  REDUCE_FIRST_WORD(2),
  REDUCE_HEAD_WORD(2),
  REDUCE_HEAD_KIND(2),

  // A shift: an entry with its atomic features, or its kind.
  SHIFT(1),
  SHIFT_WORD(2),
  SHIFT_KIND_WORD(2),
  SHIFT_LENGTH(2),
  SHIFT_WORD_NEXT(3),
  SHIFT_WORD_PREVIOUS(3),

  // An attachment, whatever its label.
  RULE_DISTANCE(2),
  RULE_KINDS(3),
  RULE_MARKER_KINDS(4),
  RULE_MARKER_HEAD(3),
  MARKER_HEAD_KIND_DISTANCE(3),
  KINDS_DISTANCE(3),
  HEAD_DEPENDENT(3),
  HEAD_MARKER_DEPENDENT_KIND(3),
  HEAD_DISTANCE(3),
  MARKER_HEAD_KIND_PREVIOUS_KIND(3),
  MARKER_HEAD_PREVIOUS_MARKER(3),

  // An attachment's label.
  LABEL_RULE(2),
  LABEL_KINDS(4),
  LABEL_HEAD(3),
  LABEL_DEPENDENT(3),
  LABEL_MARKER(3),
  LABEL_WORDS(3);

  /** How many names a feature of this kind has. */
  public final int parts;

  Template(int parts) {
    this.parts = parts;
  }

  /** Mixes a feature into a key, which is never 0. Unused parts are 0. */
  @SuppressWarnings("EnumOrdinal") // The number is never stored.
  public long key(int first, int second, int third, int fourth) {
    long key =
        (((long) first << 32 | second) + ordinal() * 0x632BE59BD9B4E019L) * 0x9E3779B97F4A7C15L;
    key = ((key ^ (key >>> 32)) + ((long) third << 32 | fourth)) * 0xBF58476D1CE4E5B9L;
    return (key ^ (key >>> 29)) | 1;
  }
}
