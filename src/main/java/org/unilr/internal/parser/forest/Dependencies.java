package org.unilr.internal.parser.forest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;

/**
 * Reads a dependency tree off a derivation. A phrase that has moved depends on what its gap would
 * depend on. Where a head is empty, the last of its sisters that has words takes its place.
 */
public final class Dependencies {
  /** The head of the root. */
  public static final int ROOT = -1;

  /** A word, with the entry that it comes from or {@link Forest#NONE}. */
  public record Head(int position, int entry) {}

  /** A word's head and label. */
  public record Arc(int head, String label) {}

  /** Picks among the labels that a rule declares for a daughter, which starts at a position. */
  public interface Labeller {
    String label(int rule, int daughter, Head head, Head dependent, int start);
  }

  private final Grammar grammar;
  private final Labeller labeller;
  private final Map<Derivation, Derivation> fillerByGap;
  private final Arc[] arcs;

  /** The fillers that wait for their first gap, with their heads. */
  private final Map<Derivation, Head> movedHeads = new HashMap<>();

  private Dependencies(
      Grammar grammar, Labeller labeller, Map<Derivation, Derivation> fillerByGap, int length) {
    this.grammar = grammar;
    this.labeller = labeller;
    this.fillerByGap = fillerByGap;
    arcs = new Arc[length];
  }

  /** Returns an arc for each word. */
  public static List<Arc> of(
      Derivation root,
      Grammar grammar,
      Labeller labeller,
      Map<Derivation, Derivation> fillerByGap) {
    Dependencies tree = new Dependencies(grammar, labeller, fillerByGap, root.end());
    Head head = tree.headOf(root);
    if (head != null) {
      tree.arcs[head.position] = new Arc(ROOT, Rule.ROOT_LABEL);
    }
    return List.of(tree.arcs);
  }

  /** Returns the arcs as the rules have them: with their first labels, and no phrase moved back. */
  public static List<Arc> byFirstLabels(Derivation root, Grammar grammar) {
    return byFirstLabels(root, grammar, Map.of());
  }

  public static List<Arc> byFirstLabels(
      Derivation root, Grammar grammar, Map<Derivation, Derivation> fillerByGap) {
    return of(
        root,
        grammar,
        (rule, daughter, head, dependent, start) -> grammar.rule(rule).labels(daughter).get(0),
        fillerByGap);
  }

  /** Tells whether a word is another one or depends on it, directly or not. */
  public static boolean isBelow(int word, int top, List<Arc> arcs) {
    int above = word;
    while (above >= 0 && above != top) {
      above = arcs.get(above).head();
    }
    return above == top;
  }

  private @Nullable Head headOf(Derivation phrase) {
    if (phrase.isGap()) {
      return movedHeads.remove(fillerByGap.get(phrase));
    }
    if (phrase.daughters().isEmpty()) {
      return headOfWords(phrase);
    }
    int count = phrase.daughters().size();
    int declared = Math.max(0, grammar.rule(phrase.rule()).head());
    @Nullable Head[] heads = new Head[count];
    for (int i = 0; i < count; i++) {
      Derivation daughter = phrase.daughters().get(i);
      Head found = headOf(daughter);
      if (found != null && i != declared && fillerByGap.containsValue(daughter)) {
        movedHeads.put(daughter, found);
      } else {
        heads[i] = found;
      }
    }
    Head head = heads[declared];
    for (int i = count - 1; i >= 0; i--) {
      heads[i] = heads[i] != null ? heads[i] : movedHeads.remove(phrase.daughters().get(i));
      head = head != null ? head : heads[i];
    }
    for (int i = 0; head != null && i < count; i++) {
      Head dependent = heads[i];
      if (dependent != null && !dependent.equals(head)) {
        int start = Math.min(dependent.position, phrase.daughters().get(i).start());
        arcs[dependent.position] =
            new Arc(head.position, labeller.label(phrase.rule(), i, head, dependent, start));
      }
    }
    return head;
  }

  private Head headOfWords(Derivation words) {
    int length = words.end() - words.start();
    Rule entry = words.isWord() ? null : grammar.rule(words.rule());
    Head head =
        new Head(words.start() + (entry == null ? 0 : entry.headOffset(length)), words.rule());
    for (int position = words.start(); position < words.end(); position++) {
      if (position != head.position) {
        arcs[position] =
            new Arc(
                head.position,
                entry != null && entry.daughters().size() == length
                    ? labeller.label(
                        words.rule(),
                        position - words.start(),
                        head,
                        new Head(position, Forest.NONE),
                        position)
                    : Rule.FLAT_LABEL);
      }
    }
    return head;
  }
}
