package org.unilr.internal.model.network;

/**
 * One of a context model's tags. A part that its treebank lacks is empty.
 *
 * @param own the treebank's own tag, such as one of the Penn Treebank
 * @param features as in CoNLL-U: {@code Number=Sing|Person=3}
 */
public record Tag(String universal, String own, String features) {
  private static final String NONE = "_";

  /** Reads the parts with spaces between them, as a model's file has them. */
  public static Tag of(String written) {
    String[] parts = (written + "  ").split(" ", -1);
    return new Tag(parts[0], parts[1].equals(NONE) ? "" : parts[1], parts[2]);
  }

  public boolean has(String feature) {
    return features.contains(feature);
  }

  /** Returns the text that {@link #of} reads. */
  public String written() {
    return (universal + " " + (own.isEmpty() ? NONE : own) + " " + features).strip();
  }
}
