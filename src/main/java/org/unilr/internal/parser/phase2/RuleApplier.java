package org.unilr.internal.parser.phase2;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.Decoder;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.compiler.encoding.Encoder;
import org.unilr.internal.compiler.encoding.Layout;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.compiler.encoding.Signature;
import org.unilr.internal.compiler.encoding.WordAtoms;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.grammar.value.NltkEvaluator;
import org.unilr.internal.grammar.value.Reducer;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;

/** The unifications of phase two. It applies one rule to one daughter at a time. */
final class RuleApplier {
  /**
   * A rule that has some of its daughters. The term lacks those, and has only the bindings that
   * they made: the goal is not mixed in, so that the phrase can serve other goals too.
   *
   * @param next the signature of the next daughter
   * @param subgoal the goal for the next daughter
   */
  record Partial(int rule, Term term, Signature next, Term subgoal) {
    // Written out, because a record's own are slow until they are optimized, and these run seldom.
    @Override
    public int hashCode() {
      return 31 * rule + term.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Partial partial
          && rule == partial.rule
          && term.equals(partial.term)
          && subgoal.equals(partial.subgoal)
          && next.ones() == partial.next.ones()
          && next.zeros() == partial.next.zeros();
    }
  }

  /**
   * A rule that has all its daughters.
   *
   * @param reading how it reads with its variables filled in, if it has lookalikes
   */
  record Complete(int rule, Term mother, Term reading) {}

  final List<Partial> partials = new ArrayList<>();
  final List<Complete> completes = new ArrayList<>();

  private final EncodedGrammar grammar;
  private final RuleTerms rules;
  private final Restrictor restrictor;
  private final Heap heap = new Heap();
  private final Map<Integer, int[]> keptSlotsByCategory = new HashMap<>();
  private final Map<Long, Signature> ownSignatures = new HashMap<>();
  private Budget budget = new Budget(Limits.DEFAULT);

  RuleApplier(EncodedGrammar grammar, RuleTerms rules, Restrictor restrictor) {
    this.grammar = grammar;
    this.rules = rules;
    this.restrictor = restrictor;
  }

  void startSentence(Budget sentenceBudget) {
    budget = sentenceBudget;
    heap.limitDepth(budget.limits().termDepth());
  }

  /** Forgets the results so far. */
  void clear() {
    partials.clear();
    completes.clear();
  }

  /** Returns the forest entries that the results' terms are worth. */
  int sizeOfResults() {
    int size = 0;
    for (Partial partial : partials) {
      size += entries(partial.term) + entries(partial.subgoal);
    }
    for (Complete complete : completes) {
      size += entries(complete.mother);
    }
    return size;
  }

  /** Starts a rule or an entry. What comes of it joins the results. */
  void start(int rule, Term goal) {
    heap.clear();
    proceed(rule, heap.load(rules.term(rule)), RuleTerms.FIRST_DAUGHTER, goal);
  }

  /** Gives a rule its next daughter. What comes of it joins the results. */
  void advance(Partial partial, Term daughter, Term goal) {
    heap.clear();
    int rule = heap.load(partial.term);
    if (heap.unify(heap.argument(rule, RuleTerms.FIRST_DAUGHTER), heap.load(daughter))) {
      proceed(partial.rule, rule, RuleTerms.FIRST_DAUGHTER + 1, goal);
    }
  }

  /**
   * Advances if exactly one feature of the daughter clashes, and leaves it open in the mother, so
   * that the one fault does not clash again higher up.
   */
  void advanceForgiving(Partial partial, Term daughter, Term goal) {
    heap.clear();
    int rule = heap.load(partial.term);
    int wanted = heap.argument(rule, RuleTerms.FIRST_DAUGHTER);
    int found = heap.load(daughter);
    int clashes = 0;
    int clashing = 0;
    for (int slot = 0;
        heap.isStructure(wanted) && slot < heap.arity(found) && clashes < 2;
        slot++) {
      long mark = heap.mark();
      if (!heap.unify(heap.argument(wanted, slot), heap.argument(found, slot))) {
        heap.undoTo(mark);
        clashes++;
        clashing = slot;
      }
    }
    Layout layout = clashes == 1 ? grammar.vocabulary().layout(heap.functor(found)) : null;
    if (layout != null) {
      int mother = heap.argument(rule, RuleTerms.MOTHER);
      int same =
          requireNonNull(grammar.vocabulary().layout(heap.functor(mother)))
              .slotOf(layout.features().get(clashing));
      int opened = without(rule, RuleTerms.MOTHER);
      heap.setArgument(opened, RuleTerms.MOTHER, without(mother, same));
      proceed(partial.rule, opened, RuleTerms.FIRST_DAUGHTER + 1, goal);
    }
  }

  /** Completes a rule without its remaining daughters. */
  void abandon(Partial partial, Term goal) {
    heap.clear();
    int rule = heap.load(partial.term);
    proceed(partial.rule, rule, heap.arity(rule), goal);
  }

  /**
   * Returns the signature that a rule itself gives its next daughter, whatever the earlier ones
   * have bound.
   */
  Signature ownSignature(Partial partial) {
    Term whole = rules.term(partial.rule);
    int taken = whole.arity(Term.ROOT) - partial.term.arity(Term.ROOT);
    return ownSignatures.computeIfAbsent(
        ((long) partial.rule << Integer.SIZE) + taken,
        key ->
            grammar
                .signatures()
                .of(whole, whole.argument(Term.ROOT, RuleTerms.FIRST_DAUGHTER + taken)));
  }

  /** Copies a structure, with a fresh variable for one argument. */
  private int without(int structure, int open) {
    int copy = heap.newStructure(heap.functor(structure), heap.arity(structure));
    for (int i = 0; i < heap.arity(structure); i++) {
      if (i != open) {
        heap.setArgument(copy, i, heap.argument(structure, i));
      }
    }
    return copy;
  }

  boolean unifies(Term first, Term second) {
    heap.clear();
    return heap.unify(heap.load(first), heap.load(second));
  }

  Term atom(int functor) {
    heap.clear();
    return heap.extract(heap.newAtom(functor));
  }

  private void proceed(int rule, int address, int next, Term goal) {
    try {
      if (next == heap.arity(address)) {
        complete(rule, address, goal);
      } else {
        suspend(rule, address, next, goal);
      }
    } catch (LimitException e) {
      throw e.inRule(grammar.grammar().rule(rule).describe());
    }
  }

  private void suspend(int rule, int address, int next, Term goal) {
    int left = heap.arity(address) - next;
    int shorter = heap.newStructure(Term.TUPLE, RuleTerms.FIRST_DAUGHTER + left);
    heap.setArgument(shorter, RuleTerms.MOTHER, heap.argument(address, RuleTerms.MOTHER));
    heap.setArgument(shorter, RuleTerms.EXTRAS, heap.argument(address, RuleTerms.EXTRAS));
    for (int i = 0; i < left; i++) {
      heap.setArgument(shorter, RuleTerms.FIRST_DAUGHTER + i, heap.argument(address, next + i));
    }
    Term term = extract(shorter);
    int daughter = heap.argument(address, next);
    if (meets(address, goal)) {
      partials.add(
          new Partial(rule, term, grammar.signatures().of(heap, daughter), restrict(daughter)));
    }
  }

  private void complete(int rule, int address, Term goal) {
    evaluate(rule, address);
    Term mother = extract(heap.argument(address, RuleTerms.MOTHER));
    int[] lookalikes = grammar.lookalikesOf(rule);
    Term reading = lookalikes.length == 0 ? Term.ANYTHING : reading(rule, address);
    for (Complete earlier : completes) {
      if (Arrays.binarySearch(lookalikes, earlier.rule) >= 0 && earlier.reading.equals(reading)) {
        return;
      }
    }
    if (meets(address, goal)) {
      completes.add(new Complete(rule, mother, reading));
    }
  }

  private boolean meets(int address, Term goal) {
    return goal.equals(Term.ANYTHING)
        || heap.unify(heap.argument(address, RuleTerms.MOTHER), heap.load(goal));
  }

  /** Fills a fresh copy of the rule with the variables' values, and with nothing else. */
  private Term reading(int rule, int address) {
    int fresh = heap.load(rules.term(rule));
    boolean unified =
        heap.unify(
            heap.argument(fresh, RuleTerms.EXTRAS), heap.argument(address, RuleTerms.EXTRAS));
    assert unified : "the extras are an instance of the rule's own";
    int reading = heap.newStructure(Term.TUPLE, heap.arity(fresh));
    for (int part = 0; part < heap.arity(fresh); part++) {
      if (part != RuleTerms.EXTRAS) {
        heap.setArgument(reading, part, heap.argument(fresh, part));
      }
    }
    return extract(reading);
  }

  /** Computes the mother's logic, tuples and sets, where some rule tests them. */
  private void evaluate(int rule, int address) {
    List<String> features = rules.computedFeatures(rule);
    int depth = budget.limits().termDepth();
    for (int i = 0; i < features.size(); i++) {
      int extras = heap.argument(address, RuleTerms.EXTRAS);
      Decoder decoder = new Decoder(new WordAtoms(grammar.vocabulary(), List.of()), heap, depth);
      Value value =
          NltkEvaluator.forComparison(
              decoder.decode(heap.argument(extras, 2 * i + 2)), new Reducer(budget, depth));
      Map<Variable, Integer> variables = new HashMap<>();
      Values.forEachVariable(
          value, variable -> variables.put(variable, Decoder.addressOf(variable)));
      int computed =
          new Encoder(grammar.vocabulary(), heap, variables).value(value, features.get(i));
      boolean unified = heap.unify(heap.argument(extras, 2 * i + 1), computed);
      assert unified : "only the mother has the variable that stands in";
    }
  }

  private Term restrict(int daughter) {
    if (restrictor.scope() == Restrictor.Scope.NONE || !heap.isStructure(daughter)) {
      return Term.ANYTHING;
    }
    int[] kept = keptSlotsByCategory.computeIfAbsent(heap.functor(daughter), this::keptSlots);
    if (kept.length == 0) {
      return Term.ANYTHING;
    }
    int goal = heap.newStructure(heap.functor(daughter), heap.arity(daughter));
    for (int slot : kept) {
      heap.setArgument(goal, slot, heap.argument(daughter, slot));
    }
    return paid(heap.extractCut(goal, restrictor.depth()));
  }

  private int[] keptSlots(int functor) {
    Layout layout = grammar.vocabulary().layout(functor);
    List<String> features = layout == null ? List.of() : layout.features();
    return IntStream.range(0, features.size())
        .filter(slot -> restrictor.keeps(features.get(slot), grammar.vocabulary()))
        .toArray();
  }

  private Term extract(int address) {
    return paid(heap.extract(address));
  }

  private Term paid(Term term) {
    budget.remember(entries(term));
    return term;
  }

  private static int entries(Term term) {
    return 4 + term.size() / 4;
  }
}
