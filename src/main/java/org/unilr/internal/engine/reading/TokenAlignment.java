package org.unilr.internal.engine.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Punctuation;

/**
 * Restates a parse of words as one of tokens. Each token belongs to one word, or to none if it was
 * skipped. Where several words share a token, it belongs to the one that is highest in the
 * dependency tree.
 */
final class TokenAlignment {
  private static final int SKIPPED = -1;

  private final Segmentation segmentation;
  private final List<Dependencies.Arc> wordArcs;
  private final int[] wordByToken;
  private final Map<TreeNode, TreeNode> tokenNodeByWordNode = new HashMap<>();
  private final @Nullable SentenceContext context;
  private int nextToken;

  /**
   * Assigns the tokens to the words.
   *
   * @param wordArcs the arcs among the words, or none if the grammar has no heads
   * @param context the context model's scores for the tokens, if there is such a model
   */
  TokenAlignment(
      Segmentation segmentation,
      List<Dependencies.Arc> wordArcs,
      @Nullable SentenceContext context) {
    this.context = context;
    this.segmentation = segmentation;
    this.wordArcs = wordArcs;
    wordByToken = new int[segmentation.tokens().size()];
    Arrays.fill(wordByToken, SKIPPED);
    for (int word = 0; word < segmentation.words().size(); word++) {
      Span tokens = segmentation.tokensOf(word);
      for (int token = tokens.start(); token < tokens.end(); token++) {
        if (wordByToken[token] == SKIPPED || rank(word) < rank(wordByToken[token])) {
          wordByToken[token] = word;
        }
      }
    }
  }

  /** Returns a word's depth or, without heads, 1 for punctuation and 0 for others. */
  private int rank(int word) {
    if (wordArcs.isEmpty()) {
      return Punctuation.isAllPunctuation(segmentation.words().get(word).text()) ? 1 : 0;
    }
    int depth = 0;
    for (int above = word; above != Dependencies.ROOT; above = wordArcs.get(above).head()) {
      depth++;
    }
    return depth;
  }

  private int[] ownTokens(int word) {
    Span tokens = segmentation.tokensOf(word);
    return IntStream.range(tokens.start(), tokens.end())
        .filter(token -> wordByToken[token] == word)
        .toArray();
  }

  private boolean isPunctuation(int token) {
    return segmentation.tokens().get(token).isSign();
  }

  /** Returns the token that stands for a word among the arcs. */
  private int mainToken(int word) {
    int[] own = ownTokens(word);
    if (context != null && own.length > 1) {
      SentenceContext model = context;
      ToDoubleFunction<Integer> dependence =
          token -> isPunctuation(token) ? 1 : model.headScore(token, innerHead(token, own, model));
      return Arrays.stream(own).boxed().min(Comparator.comparingDouble(dependence)).orElseThrow();
    }
    return own.length == 0
        ? segmentation.tokensOf(word).start()
        : Arrays.stream(own).filter(token -> !isPunctuation(token)).findFirst().orElse(own[0]);
  }

  private static int innerHead(int token, int[] own, SentenceContext model) {
    return Arrays.stream(own)
        .filter(head -> head != token)
        .boxed()
        .max(Comparator.comparingDouble(head -> model.headScore(token, head)))
        .orElseThrow();
  }

  /**
   * Returns the arc of a token that is not the main one of its word, as "well" is not of
   * "well-known".
   */
  private Dependencies.Arc innerArc(int token, int main) {
    if (context == null) {
      return new Dependencies.Arc(
          main, isPunctuation(token) ? Rule.PUNCTUATION_LABEL : Rule.FLAT_LABEL);
    }
    // Punctuation has no dependents, so it alone can take any head without closing a cycle.
    int head =
        isPunctuation(token) ? innerHead(token, ownTokens(wordByToken[token]), context) : main;
    head = isPunctuation(head) ? main : head;
    return new Dependencies.Arc(head, context.bestLabel(token, head, List.of()));
  }

  List<Dependencies.Arc> arcs() {
    int root =
        mainToken(
            IntStream.range(0, wordArcs.size())
                .filter(word -> wordArcs.get(word).head() == Dependencies.ROOT)
                .findFirst()
                .orElseThrow());
    int end = segmentation.tokensOf(wordArcs.size() - 1).end();
    List<Dependencies.Arc> arcs = new ArrayList<>(wordByToken.length);
    int previous = root;
    for (int token = 0; token < wordByToken.length; token++) {
      int word = wordByToken[token];
      if (word == SKIPPED) {
        arcs.add(
            new Dependencies.Arc(
                token < end ? previous : root,
                isPunctuation(token) ? Rule.PUNCTUATION_LABEL : Rule.FILLER_LABEL));
        continue;
      }
      previous = mainToken(word);
      Dependencies.Arc arc = wordArcs.get(word);
      arcs.add(
          token != previous
              ? innerArc(token, previous)
              : arc.head() == Dependencies.ROOT
                  ? arc
                  : new Dependencies.Arc(mainToken(arc.head()), arc.label()));
    }
    return arcs;
  }

  /**
   * Returns the tree with a leaf for each token. A skipped one hangs from the lowest phrase around
   * it.
   */
  TreeNode tree(TreeNode wordRoot) {
    List<TreeNode> children = new ArrayList<>();
    wordRoot.children().forEach(child -> add(child, children));
    addSkipped(children);
    return wordRoot.over(0, wordByToken.length, children);
  }

  /**
   * Returns what has become of a node of the tree of words, or null if it has no token of its own.
   */
  @Nullable TreeNode nodeFor(TreeNode wordNode) {
    return tokenNodeByWordNode.get(wordNode);
  }

  private void addSkipped(List<TreeNode> siblings) {
    while (nextToken < wordByToken.length && wordByToken[nextToken] == SKIPPED) {
      siblings.add(leaf(nextToken++, ""));
    }
  }

  private TreeNode leaf(int position, String entryTag) {
    InputWord token = segmentation.tokens().get(position);
    String label = TreeNode.labelOf(token);
    String tag =
        isPunctuation(position) && token.tag().isEmpty()
            ? "PUNCT"
            : entryTag.isEmpty() ? label : entryTag;
    return TreeNode.word(
        label, tag, position, () -> token.lemma().isEmpty() ? token.text() : token.lemma(), null);
  }

  private void add(TreeNode node, List<TreeNode> siblings) {
    boolean hasWords = node.start() < node.end();
    if (hasWords && !ownsToken(node)) {
      return;
    }
    if (hasWords) {
      addSkipped(siblings);
    }
    int start = nextToken;
    List<TreeNode> children = new ArrayList<>();
    node.children().forEach(child -> add(child, children));
    int[] own = node.isWord() ? ownTokens(node.start()) : new int[0];
    nextToken += own.length;
    if (own.length > 1) {
      // A word of several tokens looks like an entry of several words.
      for (int token : own) {
        (node.derivation() == null ? siblings : children).add(leaf(token, node.tag()));
      }
    }
    if (own.length <= 1 || node.derivation() != null) {
      TreeNode restated = node.over(start, nextToken, children);
      tokenNodeByWordNode.put(node, restated);
      siblings.add(restated);
    }
  }

  private boolean ownsToken(TreeNode node) {
    return IntStream.range(node.start(), node.end()).anyMatch(word -> ownTokens(word).length > 0);
  }
}
