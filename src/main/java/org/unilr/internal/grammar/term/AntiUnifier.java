package org.unilr.internal.grammar.term;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unilr.internal.support.collect.IntKey;
import org.unilr.internal.support.collect.IntList;

/** Finds the least general term that subsumes two others (Plotkin's generalization). */
public final class AntiUnifier {
  private final Term left;
  private final Term right;
  private final Heap heap = new Heap();
  private final Map<List<IntKey>, Integer> variableByDisagreement = new HashMap<>();

  private AntiUnifier(Term left, Term right) {
    this.left = left;
    this.right = right;
    heap.limitDepth(Integer.MAX_VALUE);
  }

  public static Term generalize(Term left, Term right) {
    if (left.equals(right)) {
      return left;
    }
    AntiUnifier work = new AntiUnifier(left, right);
    return work.heap.extract(work.generalize(Term.ROOT, Term.ROOT));
  }

  /** Generalizes one term or more. */
  public static Term generalize(Collection<Term> terms) {
    return terms.stream().distinct().reduce(AntiUnifier::generalize).orElseThrow();
  }

  private int generalize(int a, int b) {
    if (!agreeAtTop(a, b)) {
      // Equal disagreements get one variable: that is what makes the result least general.
      return variableByDisagreement.computeIfAbsent(
          List.of(spelling(left, a), spelling(right, b)), disagreement -> heap.newVariable());
    }
    if (!left.isStructure(a)) {
      return heap.newAtom(left.functor(a));
    }
    int structure = heap.newStructure(left.functor(a), left.arity(a));
    for (int i = 0; i < left.arity(a); i++) {
      heap.setArgument(structure, i, generalize(left.argument(a, i), right.argument(b, i)));
    }
    return structure;
  }

  private boolean agreeAtTop(int a, int b) {
    return !left.isVariable(a)
        && !right.isVariable(b)
        && left.isStructure(a) == right.isStructure(b)
        && left.functor(a) == right.functor(b)
        && left.arity(a) == right.arity(b);
  }

  /** Returns a key that is equal for identical subterms, variables included, of one term. */
  private static IntKey spelling(Term term, int address) {
    if (!term.isStructure(address)) {
      int at = term.resolve(address);
      return new IntKey(term.cells[at], term.isVariable(at) ? at : 0);
    }
    IntList spelled = new IntList();
    IntList unvisited = new IntList();
    unvisited.add(address);
    while (!unvisited.isEmpty()) {
      int at = term.resolve(unvisited.pop());
      spelled.add(Cells.tag(term.cells[at]));
      spelled.add(term.isVariable(at) ? at : term.functor(at));
      spelled.add(term.arity(at));
      for (int i = 0; i < term.arity(at); i++) {
        unvisited.add(term.argument(at, i));
      }
    }
    return new IntKey(spelled.toArray());
  }
}
