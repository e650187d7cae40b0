package org.unilr.internal.engine.reading;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.model.network.Tag;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.support.text.InputWord;

/** A phrase or a word of an output tree. */
public final class TreeNode {

  /** The preterminal of a word that has neither an entry of its own nor a tag. */
  private static final String UNTAGGED = "X";

  private String label;
  private String tag;
  private String ownTag = "";
  private Supplier<String> morphology = () -> "";
  private UnaryOperator<String> lemmaOfStem = UnaryOperator.identity();
  private final int start;
  private final int end;
  private final @Nullable Derivation derivation;
  private final @Nullable Supplier<String> lemma;
  private final List<TreeNode> children;

  private TreeNode(
      String label,
      String tag,
      int start,
      int end,
      @Nullable Derivation derivation,
      @Nullable Supplier<String> lemma,
      List<TreeNode> children) {
    this.label = label;
    this.tag = tag;
    this.start = start;
    this.end = end;
    this.derivation = derivation;
    this.lemma = lemma;
    this.children = children;
  }

  /** Returns the label of a word that has no entry of its own. */
  static String labelOf(InputWord word) {
    return word.tag().isEmpty() ? UNTAGGED : word.tag();
  }

  static TreeNode phrase(String label, Derivation derivation, List<TreeNode> children) {
    return new TreeNode(
        label, "", derivation.start(), derivation.end(), derivation, null, children);
  }

  /** Makes a word with its preterminal. Only a word with an entry of its own has a derivation. */
  static TreeNode word(
      String label, String tag, int position, Supplier<String> lemma, @Nullable Derivation entry) {
    return new TreeNode(label, tag, position, position + 1, entry, lemma, List.of());
  }

  /**
   * Returns this node over other positions. With children it is a phrase, even if it was a word.
   */
  TreeNode over(int newStart, int newEnd, List<TreeNode> newChildren) {
    return new TreeNode(
        label,
        tag,
        newStart,
        newEnd,
        derivation,
        newChildren.isEmpty() ? lemma : null,
        newChildren);
  }

  /** Gives a word what a context model says of it. Only the tree that is being made calls this. */
  void retag(String newLabel, Tag whole, Supplier<String> features, UnaryOperator<String> lemmas) {
    label = newLabel;
    tag = whole.universal();
    ownTag = whole.own();
    morphology = features;
    lemmaOfStem = lemmas;
  }

  /** Returns a word's tag in its model's treebank, or else an empty text. */
  public String ownTag() {
    return ownTag;
  }

  /** Returns a word's features as in CoNLL-U, or else an empty text. */
  public String morphology() {
    return morphology.get();
  }

  public String label() {
    return label;
  }

  /** Returns the label or, if wanted and known, a word's tag in its model's treebank. */
  public String label(boolean prefersOwnTag) {
    return prefersOwnTag && !ownTag().isEmpty() ? ownTag() : label;
  }

  /** Returns a word's part of speech. */
  public String tag() {
    return tag;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public boolean isWord() {
    return lemma != null;
  }

  public boolean isGap() {
    return start == end && children.isEmpty();
  }

  /** Returns a word's lemma, or null for a phrase. */
  public @Nullable String lemma() {
    return lemma == null ? null : lemmaOfStem.apply(lemma.get());
  }

  /** Returns a word's lemma as its meaning has it. */
  String stem() {
    return requireNonNull(lemma).get();
  }

  public List<TreeNode> children() {
    return children;
  }

  @Nullable Derivation derivation() {
    return derivation;
  }
}
