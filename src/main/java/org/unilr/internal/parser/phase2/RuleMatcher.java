package org.unilr.internal.parser.phase2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.compiler.encoding.Signature;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.parser.phase2.RuleApplier.Complete;
import org.unilr.internal.parser.phase2.RuleApplier.Partial;
import org.unilr.internal.support.collect.IntKey;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.collect.LongList;
import org.unilr.internal.support.collect.Numbering;
import org.unilr.internal.support.collect.PairMap;
import org.unilr.internal.support.limit.Budget;

/**
 * A memo of unifications, in the form of an automaton that grows as it is used.
 *
 * <p>A <em>match</em> is a state: all the rules of one production that fit the daughters so far.
 * Keeping them together is what lets rules that read the same count once. A match that lacks
 * daughters has a <em>step</em> for each distinct goal that its rules have for the next one. A
 * complete match has <em>results</em>, each a rule and its mother. Every distinct term has a
 * number, and the methods take and give those numbers.
 */
final class RuleMatcher implements MatchingStrategy {
  static final int FAILED = -1;

  /** The number of {@link Term#ANYTHING}: no goal, and the category of a word. */
  static final int ANYTHING = 0;

  /** The size of the memo at which it is dropped, counted in ints. That is about 32 MB. */
  private static final long MOST_REMEMBERED = 8_000_000;

  private static final int OVERHEAD = 24;

  private record Pending(int goal, List<Partial> partials) {
    @Override
    public int hashCode() {
      return 31 * goal + partials.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Pending pending
          && goal == pending.goal
          && partials.equals(pending.partials);
    }
  }

  private record Step(Pending pending, List<Term> earlierGoals) {}

  private final EncodedGrammar grammar;
  private final Backbone backbone;
  private final RuleApplier applier;

  private final Numbering<Term> terms = new Numbering<>();

  /**
   * Each term's signature, as two longs: the bits that are known to be one, and those known to be
   * zero.
   */
  private final LongList termSignatures = new LongList();

  /**
   * The signatures that the rules of each step ask of the next daughter. Those of one step start at
   * its index in {@code firstSignatureByStep}.
   */
  private final LongList stepSignatures = new LongList();

  private final IntList firstSignatureByStep = new IntList();
  private final Map<Object, Integer> matchByContent = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final IntList goalByStep = new IntList();
  private final PairMap resultByRuleAndMother = new PairMap();
  private final IntList ruleByResult = new IntList();
  private final IntList motherByResult = new IntList();

  /**
   * Each match takes a stretch of this list: the memory that its terms cost, the number of its
   * steps or results, and then those. The number of a match is the index of the second of these.
   */
  private final IntList matches = new IntList();

  private final PairMap matchByStartAndGoal = new PairMap();
  private final PairMap matchByStepAndDaughter = new PairMap();
  private long remembered;

  RuleMatcher(EncodedGrammar grammar, Backbone backbone, RuleTerms rules, Restrictor restrictor) {
    this.grammar = grammar;
    this.backbone = backbone;
    applier = new RuleApplier(grammar, rules, restrictor);
    number(Term.ANYTHING);
    firstSignatureByStep.add(0);
  }

  void startSentence(Budget budget) {
    applier.startSentence(budget);
  }

  /** Tells whether the memo should be dropped before the next sentence. */
  boolean isFull() {
    return remembered > MOST_REMEMBERED;
  }

  /** Returns the match of a production without daughters yet, or {@link #FAILED}. */
  @Override
  public int start(int production, int goal) {
    int match = matchByStartAndGoal.get(production, goal);
    return match != PairMap.ABSENT ? match : start(production, backbone.rulesOf(production), goal);
  }

  private int start(int key, int[] rules, int goal) {
    applier.clear();
    for (int rule : rules) {
      applier.start(rule, terms.get(goal));
    }
    int match = collect(goal);
    matchByStartAndGoal.put(key, goal, match);
    return match;
  }

  /** Returns the complete match of a lexical entry, or {@link #FAILED}. */
  @Override
  public int entry(int rule, int goal) {
    int match = matchByStartAndGoal.get(~rule, goal);
    return match != PairMap.ABSENT ? match : start(~rule, new int[] {rule}, goal);
  }

  /** Returns the match after one more daughter, or {@link #FAILED}. */
  @Override
  public int advance(int step, int daughter) {
    if (!mayFit(step, daughter)) {
      return FAILED;
    }
    int match = matchByStepAndDaughter.get(step, daughter);
    if (match == PairMap.ABSENT) {
      match = unify(steps.get(step), daughter);
      matchByStepAndDaughter.put(step, daughter, match);
    }
    return match;
  }

  @Override
  public int abandon(int match) {
    int step = element(match, 0);
    int complete = matchByStepAndDaughter.get(step, FAILED);
    if (complete == PairMap.ABSENT) {
      Pending pending = steps.get(step).pending;
      applier.clear();
      pending.partials.forEach(partial -> applier.abandon(partial, terms.get(pending.goal)));
      complete = collect(pending.goal);
      matchByStepAndDaughter.put(step, FAILED, complete);
    }
    return complete;
  }

  /**
   * Returns the match after a daughter that does not fit, if that is for one feature alone.
   *
   * @param onlyDisagreement whether the clash must be with an earlier daughter, and show in the
   *     signatures
   */
  int forgive(int step, int daughter, boolean onlyDisagreement) {
    if (!nearlyFits(step, daughter, onlyDisagreement)) {
      return FAILED;
    }
    int key = onlyDisagreement ? ~daughter : daughter;
    int match = matchByStepAndDaughter.get(~step, key);
    if (match == PairMap.ABSENT) {
      applier.clear();
      Pending pending = steps.get(step).pending;
      Signature found = signatureOf(daughter);
      for (Partial partial : pending.partials) {
        Signature next = partial.next();
        if (grammar
                .signatures()
                .clashesOnceAtMost(next.ones(), next.zeros(), found.ones(), found.zeros())
            && (!onlyDisagreement
                || (next.clashes(found) && !applier.ownSignature(partial).clashes(found)))) {
          applier.advanceForgiving(partial, terms.get(daughter), terms.get(pending.goal));
        }
      }
      match = collect(pending.goal);
      matchByStepAndDaughter.put(~step, key, match);
    }
    return match;
  }

  private boolean nearlyFits(int step, int daughter, boolean mustClash) {
    long ones = termSignatures.get(2 * daughter);
    long zeros = termSignatures.get(2 * daughter + 1);
    for (int at = firstSignatureByStep.get(step);
        at < firstSignatureByStep.get(step + 1);
        at += 2) {
      if (grammar
              .signatures()
              .clashesOnceAtMost(ones, zeros, stepSignatures.get(at), stepSignatures.get(at + 1))
          && (!mustClash
              || Signature.clash(
                  ones, zeros, stepSignatures.get(at), stepSignatures.get(at + 1)))) {
        return true;
      }
    }
    return false;
  }

  /** Most daughters fail, and this is much cheaper than a look into the memo. */
  private boolean mayFit(int step, int daughter) {
    long ones = termSignatures.get(2 * daughter);
    long zeros = termSignatures.get(2 * daughter + 1);
    int end = firstSignatureByStep.get(step + 1);
    for (int at = firstSignatureByStep.get(step); at < end; at += 2) {
      if (!Signature.clash(ones, zeros, stepSignatures.get(at), stepSignatures.get(at + 1))) {
        return true;
      }
    }
    return false;
  }

  private int unify(Step step, int daughter) {
    applier.clear();
    Term term = terms.get(daughter);
    // A daughter may meet the goals of several steps. Only the first takes it, or it would count
    // twice.
    boolean taken = false;
    for (Term goal : step.earlierGoals) {
      taken = taken || applier.unifies(goal, term);
    }
    Signature signature = signatureOf(daughter);
    for (Partial partial : step.pending.partials) {
      if (!taken && !partial.next().clashes(signature)) {
        applier.advance(partial, term, terms.get(step.pending.goal));
      }
    }
    return collect(step.pending.goal);
  }

  private Signature signatureOf(int term) {
    return new Signature(termSignatures.get(2 * term), termSignatures.get(2 * term + 1));
  }

  private int collect(int goal) {
    assert applier.completes.isEmpty() || applier.partials.isEmpty()
        : "the rules of a production have one length";
    remembered += OVERHEAD / 2;

    if (!applier.completes.isEmpty()) {
      int[] results = new int[applier.completes.size()];
      Arrays.setAll(results, i -> result(applier.completes.get(i)));
      return matchByContent.computeIfAbsent(new IntKey(results), key -> addMatch(results));
    }
    if (applier.partials.isEmpty()) {
      return FAILED;
    }
    Pending pending = new Pending(goal, List.copyOf(applier.partials));
    return matchByContent.computeIfAbsent(pending, key -> addMatch(stepsOf(pending)));
  }

  private int[] stepsOf(Pending pending) {
    List<Term> goals = new ArrayList<>();
    IntList added = new IntList();
    for (Partial partial : pending.partials) {
      remembered += partial.term().size() + partial.subgoal().size() + 2 * OVERHEAD;
      if (!goals.contains(partial.subgoal())) {
        steps.add(new Step(pending, List.copyOf(goals)));
        added.add(goalByStep.add(number(partial.subgoal())));
        goals.add(partial.subgoal());
        addSignatures(pending);
      }
    }
    return added.toArray();
  }

  private void addSignatures(Pending pending) {
    int first = stepSignatures.size();
    for (Partial partial : pending.partials) {
      Signature next = partial.next();
      int last = stepSignatures.size() - 2;
      if (last < first
          || stepSignatures.get(last) != next.ones()
          || stepSignatures.get(last + 1) != next.zeros()) {
        stepSignatures.add(next.ones());
        stepSignatures.add(next.zeros());
      }
    }
    firstSignatureByStep.add(stepSignatures.size());
  }

  private int addMatch(int[] elements) {
    remembered += elements.length + OVERHEAD;
    matches.add(applier.sizeOfResults());
    int match = matches.add(elements.length);
    for (int element : elements) {
      matches.add(element);
    }
    return match;
  }

  private int result(Complete complete) {
    int mother = number(complete.mother());
    int result = resultByRuleAndMother.get(complete.rule(), mother);
    if (result == PairMap.ABSENT) {
      result = ruleByResult.add(complete.rule());
      motherByResult.add(mother);
      resultByRuleAndMother.put(complete.rule(), mother, result);
    }
    return result;
  }

  private int number(Term term) {
    int number = terms.number(term);
    if (2 * number == termSignatures.size()) {
      remembered += term.size() + 2 * OVERHEAD;
      Signature signature = grammar.signatures().of(term, Term.ROOT);
      termSignatures.add(signature.ones());
      termSignatures.add(signature.zeros());
    }
    return number;
  }

  /** Returns the number of the atom that a captured word is. */
  @Override
  public int atom(int functor) {
    return number(applier.atom(functor));
  }

  /** Returns how many steps or results a match has. */
  @Override
  public int size(int match) {
    return match == FAILED ? 0 : matches.get(match);
  }

  /** Returns the forest entries that a match's terms are worth. */
  int cost(int match) {
    return matches.get(match - 1);
  }

  /** Returns a step of a match that lacks daughters, or a result of one that is complete. */
  @Override
  public int element(int match, int index) {
    assert index < size(match) : index + " is past the end of match " + match;
    return matches.get(match + 1 + index);
  }

  @Override
  public int goalOf(int step) {
    return goalByStep.get(step);
  }

  @Override
  public int ruleOf(int result) {
    return ruleByResult.get(result);
  }

  @Override
  public int motherOf(int result) {
    return motherByResult.get(result);
  }
}
