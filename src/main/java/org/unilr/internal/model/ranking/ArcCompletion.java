package org.unilr.internal.model.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.parser.forest.Dependencies;

/** Lets a context model attach what a parse leaves open: punctuation, and the pieces of a cover. */
final class ArcCompletion {
  /** The label of an arc that only joins two pieces of a cover. */
  static final String OPEN = "";

  private static final int UNATTACHED = -2;

  private ArcCompletion() {}

  /** The surest words go first, and each takes its best head that closes no cycle. */
  static List<Dependencies.Arc> attach(List<Dependencies.Arc> parsed, SentenceContext sentence) {
    int length = parsed.size();
    boolean isCover = parsed.stream().anyMatch(arc -> arc.label().equals(OPEN));
    List<Dependencies.Arc> arcs = new ArrayList<>(parsed);
    List<Integer> loose = new ArrayList<>();
    int root = -1;
    for (int word = 0; word < length; word++) {
      Dependencies.Arc arc = arcs.get(word);
      boolean isPiece = arc.label().equals(OPEN) || (isCover && arc.head() == Dependencies.ROOT);
      if (isPiece || arc.label().equals(Rule.PUNCTUATION_LABEL)) {
        loose.add(word);
        arcs.set(word, new Dependencies.Arc(UNATTACHED, isPiece ? OPEN : arc.label()));
      }
      root =
          isPiece
                  && (root < 0
                      || sentence.headScore(word, length) > sentence.headScore(root, length))
              ? word
              : root;
    }
    if (root >= 0) {
      loose.remove(Integer.valueOf(root));
      arcs.set(root, new Dependencies.Arc(Dependencies.ROOT, Rule.ROOT_LABEL));
    }
    loose.sort(
        Comparator.comparingDouble(word -> -sentence.headScore(word, sentence.bestHead(word))));
    for (int word : loose) {
      int head = bestHead(word, arcs, sentence);
      String label = arcs.get(word).label();
      arcs.set(
          word,
          new Dependencies.Arc(
              head, label.equals(OPEN) ? sentence.bestLabel(word, head, List.of()) : label));
    }
    return arcs;
  }

  private static int bestHead(int word, List<Dependencies.Arc> arcs, SentenceContext sentence) {
    int best = -1;
    for (int head = 0; head < arcs.size(); head++) {
      if ((best < 0 || sentence.headScore(word, head) > sentence.headScore(word, best))
          && !Dependencies.isBelow(head, word, arcs)) {
        best = head;
      }
    }
    return best;
  }
}
