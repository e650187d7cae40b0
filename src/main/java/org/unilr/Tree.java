package org.unilr;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.reading.ParseTree;
import org.unilr.internal.engine.reading.PennPrinter;
import org.unilr.internal.engine.reading.TreeNode;

/** A phrase, a gap, or a word with its preterminal. Positions count tokens from 0. */
public final class Tree {
  private final ParseTree parse;
  private final TreeNode node;
  private final List<Word> words;

  Tree(ParseTree parse, TreeNode node, List<Word> words) {
    this.parse = parse;
    this.node = node;
    this.words = words;
  }

  /** Returns the output label. A word inside a longer rule has its tag, or else {@code X}. */
  public String label() {
    return node.label();
  }

  /** Returns the position of the first word. */
  public int begin() {
    return node.start();
  }

  /** Returns the position after the last word. For an empty phrase it equals {@link #begin}. */
  public int end() {
    return node.end();
  }

  /** Returns the daughters, empty phrases included. A word and a gap have none. */
  public List<Tree> children() {
    Tree[] children = new Tree[node.children().size()];
    for (int i = 0; i < children.length; i++) {
      children[i] = new Tree(parse, node.children().get(i), words);
    }
    return List.of(children);
  }

  /** Tells whether this is a single word with its preterminal. */
  public boolean isWord() {
    return node.isWord();
  }

  /** Tells whether an empty rule made this phrase. */
  public boolean isGap() {
    return node.isGap();
  }

  /** Returns the words, with a space between those that do not touch. */
  public String text() {
    return Word.join(words.subList(begin(), end()));
  }

  /**
   * Returns a word's lemma: the context model's, else the grammar's, else the one that it came
   * with, else its spelling.
   */
  public Optional<String> lemma() {
    return Optional.ofNullable(node.lemma());
  }

  /**
   * Returns a word's part of speech. That is its label, except that each word of an entry such as
   * "San Francisco" has the entry's.
   */
  public Optional<String> tag() {
    return isWord() ? Optional.of(node.tag()) : Optional.empty();
  }

  /**
   * Returns a word's tag in the treebank of the grammar's context model. For english it is a Penn
   * tag.
   */
  public Optional<String> pennTag() {
    return Optional.of(node.ownTag()).filter(tag -> !tag.isEmpty());
  }

  /**
   * Returns a word's morphological features, if its context model gives any: {@code
   * Number=Sing|Person=3}.
   */
  public Optional<String> morphology() {
    return Optional.of(node.morphology()).filter(features -> !features.isEmpty());
  }

  /** Returns the phrase that moved from this gap. */
  public Optional<Tree> filler() {
    return Optional.ofNullable(parse.filler(node)).map(filler -> new Tree(parse, filler, words));
  }

  /**
   * Returns the category and its features in the grammar's notation, with all that the whole parse
   * has bound. It is empty for {@code ROOT} and for a word inside a longer rule.
   */
  public String features() {
    return parse.features(node);
  }

  /** Returns the rule's {@code file:line}. It is empty for a word inside a longer rule. */
  public String rule() {
    return parse.rule(node);
  }

  /** Returns the tree in Penn brackets, with a {@code -NONE-} trace for each gap. */
  public String toStringWithTraces() {
    return new PennPrinter(parse, position -> words.get(position).text(), true).print(node);
  }

  /** Returns the tree in Penn brackets, on one line and without empty phrases. */
  @Override
  public String toString() {
    return new PennPrinter(parse, position -> words.get(position).text(), false).print(node);
  }

  /** Tells whether the other is the same node of the same reading. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tree tree && node.equals(tree.node);
  }

  @Override
  public int hashCode() {
    return node.hashCode();
  }
}
