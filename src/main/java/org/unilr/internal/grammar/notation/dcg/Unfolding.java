package org.unilr.internal.grammar.notation.dcg;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.goal.Bindings;
import org.unilr.internal.grammar.goal.Clause;
import org.unilr.internal.grammar.goal.Machine;
import org.unilr.internal.grammar.goal.Program;
import org.unilr.internal.grammar.goal.PrologTerm;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.notation.reading.Cursor;
import org.unilr.internal.grammar.value.Operators;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;

/**
 * Replaces a goal by its solutions, where those do not depend on when it runs. So a rule that looks
 * a word up in facts becomes entries, which the lexicon finds at once and which messages and
 * completion know.
 */
final class Unfolding {
  private static final int MOST_ENTRIES = 1_000_000;
  private static final int MOST_RULES = 500;

  /** The memory that one branch may hold. It ends a goal that has solutions without end. */
  private static final int MOST_HELD = 100_000;

  private static final int MOST_STEPS = 2_000_000;
  private static final int STEPS_PER_CLAUSE = 100;

  /** One way through a rule. Its variables are numbered as those of a stored clause. */
  record Variant(Translation.DcgRule rule, Struct head, List<Body.Step> steps, int variables) {
    boolean hasGoals() {
      return steps.stream().anyMatch(Body.Goal.class::isInstance);
    }
  }

  private final Program program;
  private final long steps;

  Unfolding(Program program, int clauses) {
    this.program = program;
    steps = MOST_STEPS + (long) STEPS_PER_CLAUSE * clauses;
  }

  /**
   * Unfolds the goals from the left, for as long as that works.
   *
   * @param traced the nonterminals whose rules stay as they are
   * @param pastPhrases whether a goal may run before the phrases to its left, which is safe if no
   *     goal is left in the grammar
   */
  List<Variant> unfold(List<Variant> variants, Set<String> traced, boolean pastPhrases) {
    List<Variant> unfolded = new ArrayList<>();
    for (Variant variant : variants) {
      boolean stays = traced.contains(variant.rule.written().indicator());
      unfolded.addAll(stays ? List.of(variant) : unfold(variant, pastPhrases));
    }
    return unfolded;
  }

  private List<Variant> unfold(Variant variant, boolean pastPhrases) {
    int end = 0;
    while (end < variant.steps.size()
        && (pastPhrases || !(variant.steps.get(end) instanceof Body.Phrase))) {
      end++;
    }
    for (; end > 0; end--) {
      List<Variant> solved =
          variant.steps.get(end - 1) instanceof Body.Goal ? solve(variant, end) : null;
      if (solved != null) {
        return solved;
      }
    }
    return List.of(variant);
  }

  /** Solves the goals among the first steps, or returns null if that cannot be done now. */
  private @Nullable List<Variant> solve(Variant variant, int end) {
    int most =
        variant.steps.stream().anyMatch(Body.Phrase.class::isInstance) ? MOST_RULES : MOST_ENTRIES;
    Bindings bindings =
        new Bindings(
            Budget.uninterruptible(new Limits(0, Limits.NONE, MOST_HELD, Cursor.MOST_NESTING)),
            steps);
    @Nullable PrologTerm[] variables = new PrologTerm[variant.variables];
    PrologTerm goals = Struct.TRUE;
    List<Body.Step> kept = new ArrayList<>();
    List<Variant> solved = new ArrayList<>();
    try {
      for (int at = variant.steps.size() - 1; at >= 0; at--) {
        Body.Step step = variant.steps.get(at);
        if (at < end && step instanceof Body.Goal) {
          goals = new Struct(",", bindings.instance(step.term(), variables), goals);
        } else {
          kept.add(0, step);
        }
      }
      PrologTerm head = bindings.instance(variant.head, variables);
      List<PrologTerm> parts =
          kept.stream().map(step -> bindings.instance(step.term(), variables)).toList();
      Struct terms = new Struct("", parts, null);
      new Machine(program, Library.PROGRAM, Operators.NONE, bindings, true)
          .solve(
              goals,
              () -> {
                solved.add(restated(variant, kept, bindings.store(head, terms)));
                if (solved.size() > most) {
                  throw new LimitException("too many solutions");
                }
              });
    } catch (LimitException e) {
      return null;
    }
    solved.removeIf(rule -> rule.steps.stream().anyMatch(Unfolding::isCompoundWord));
    return solved;
  }

  private static boolean isCompoundWord(Body.Step step) {
    return step instanceof Body.Word && step.term() instanceof Struct word && word.arity() > 0;
  }

  private static Variant restated(Variant variant, List<Body.Step> kept, Clause stored) {
    List<Body.Step> steps = new ArrayList<>();
    for (int at = 0; at < kept.size(); at++) {
      PrologTerm term = ((Struct) stored.body()).argument(at);
      Body.Step step = kept.get(at);
      if (step instanceof Body.Unknown && (term.is(Struct.CONS, 2) || term.isNil())) {
        Body.of(term, Set.of(), new int[1]).steps().forEach(steps::add);
      } else {
        steps.add(
            step instanceof Body.Word
                ? new Body.Word(term, 0)
                : step instanceof Body.Phrase
                    ? new Body.Phrase((Struct) term, 0)
                    : step instanceof Body.Goal ? new Body.Goal(term) : new Body.Unknown(term));
      }
    }
    return new Variant(variant.rule, (Struct) stored.head(), steps, stored.variables());
  }
}
