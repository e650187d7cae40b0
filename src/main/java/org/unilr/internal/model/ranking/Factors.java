package org.unilr.internal.model.ranking;

import org.unilr.internal.support.collect.IntList;

/**
 * Names the parts of a parse's score for {@link HeadForest}. Heads and factors go by number, and
 * many alternatives share a factor.
 */
public interface Factors {
  /** The position of a gap as a head. */
  int GAP = -2;

  /** The position of the root's head. */
  int ROOT = -1;

  /** Returns the head that a word is, given the kind of its entry. */
  int head(int position, int kind);

  int gap();

  int root();

  /** Returns the head that a word inside a rule is. */
  int looseWord(int position);

  /** Returns the head that a rule's phrase shows to its mother, given that of its head daughter. */
  default int shown(RuleNames.Names rule, int head) {
    return head;
  }

  /** Adds the factors of a reduction, or of a shift, over some words. */
  void action(RuleNames.Names rule, int start, int end, int head, IntList out);

  /** Adds the attachments among the words of an entry. */
  void insideEntry(RuleNames.Names entry, int start, int end, IntList out);

  /** Adds the factors that attach a daughter, which starts at a position and may be a gap. */
  void attach(RuleNames.Names rule, int daughter, int head, int dependent, int start, IntList out);
}
