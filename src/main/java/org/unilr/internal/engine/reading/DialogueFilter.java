package org.unilr.internal.engine.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.IntentRules;
import org.unilr.internal.interpret.intents.Dialogue;
import org.unilr.internal.interpret.intents.SlotValidation;

/**
 * The dialogue's policy on the readings of one sentence: which of them count, which of several that
 * tie is the best, and what the next sentence may refer to.
 */
public final class DialogueFilter {
  /** What becomes of a reading. After {@code STOP} no worse one is tried. */
  enum Verdict {
    KEEP,
    DROP,
    STOP
  }

  /** So many readings that tie are searched for one that can be acted on. */
  private static final int MOST_TIED = 48;

  private static final double TIE = 1e-9;

  private final IntentRules rules;
  private final Dialogue earlier;
  private @Nullable String violation;
  private double violatingScore;
  private int triedSince;

  public DialogueFilter(IntentRules rules, Dialogue earlier) {
    this.rules = rules;
    this.earlier = earlier;
  }

  /**
   * Drops a reading whose slots break the grammar's rules. A worse reading never takes its place as
   * the best, since that would act on a misreading.
   *
   * @param wouldBeBest whether no reading has been kept so far
   */
  Verdict judge(Interpretation reading, boolean wouldBeBest) {
    String broken = SlotValidation.to(reading.requests(), rules);
    if (broken != null && violation == null) {
      violation = broken;
      violatingScore = reading.score();
    }
    if (wouldBeBest
        && violation != null
        && (reading.score() < violatingScore - TIE || ++triedSince > MOST_TIED)) {
      return Verdict.STOP;
    }
    return broken == null ? Verdict.KEEP : Verdict.DROP;
  }

  /** Tells whether the last of some readings ties with the first. */
  boolean lastTies(List<Interpretation> best) {
    return best.size() <= MOST_TIED
        && best.get(best.size() - 1).score() > best.get(0).score() - TIE;
  }

  /** Of readings that tie, one whose requests are complete comes first. */
  boolean prefers(Interpretation reading) {
    return reading.incomplete().isEmpty();
  }

  /** Returns the rule that the best of the dropped readings breaks, or null. */
  public @Nullable String violation() {
    return violation;
  }

  /** Returns the dialogue with a sentence as its last. All its best readings that tie count. */
  Dialogue dialogueAfter(Readings readings) {
    if (!rules.converses()) {
      return Dialogue.NONE;
    }
    int tied = 1;
    while (readings.best(tied + 1).size() > tied && lastTies(readings.best(tied + 1))) {
      tied++;
    }
    return earlier.followedBy(readings.best(tied).stream().map(Interpretation::requests).toList());
  }
}
