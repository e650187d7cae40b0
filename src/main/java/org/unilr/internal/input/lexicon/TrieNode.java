package org.unilr.internal.input.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unilr.internal.support.text.Punctuation;

/** A place in the lexicon's trie, after some words of an entry. */
final class TrieNode {
  Map<String, TrieNode> nextByWord = Map.of();

  /** The words with a quote or a dash again, by their plain form. */
  Map<String, List<TrieNode>> nextByPlainWord = Map.of();

  List<Map.Entry<TokenPattern, TrieNode>> nextByPattern = List.of();
  List<EntryGroup> groups = List.of();

  /** The categories of the entries that end here, if any test asks for them. */
  Set<String> categories = Set.of();

  /** Returns the node after a word, which is added if it is new. */
  TrieNode child(String key) {
    nextByWord = nextByWord.isEmpty() ? new HashMap<>() : nextByWord;
    return nextByWord.computeIfAbsent(key, this::newChild);
  }

  private TrieNode newChild(String key) {
    TrieNode child = new TrieNode();
    if (Punctuation.hasQuoteOrDash(key)) {
      nextByPlainWord = nextByPlainWord.isEmpty() ? new HashMap<>() : nextByPlainWord;
      nextByPlainWord
          .computeIfAbsent(Punctuation.plain(key), plain -> new ArrayList<>(1))
          .add(child);
    }
    return child;
  }

  /**
   * Returns where a word leads. Other kinds of quotes and dashes count only if its own lead
   * nowhere.
   */
  List<TrieNode> next(String key) {
    TrieNode exact = nextByWord.get(key);
    return exact != null
        ? List.of(exact)
        : nextByPlainWord.isEmpty()
            ? List.of()
            : nextByPlainWord.getOrDefault(Punctuation.plain(key), List.of());
  }

  /** Returns a node that leads where this one does, but has other entries. */
  TrieNode with(List<EntryGroup> otherGroups) {
    TrieNode copy = new TrieNode();
    copy.nextByWord = nextByWord;
    copy.nextByPlainWord = nextByPlainWord;
    copy.nextByPattern = nextByPattern;
    copy.groups = otherGroups;
    return copy;
  }
}
