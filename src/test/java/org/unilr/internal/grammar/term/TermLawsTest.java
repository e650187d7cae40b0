package org.unilr.internal.grammar.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TermLawsTest {
  @Provide
  Arbitrary<Term> terms() {
    return Arbitraries.longs().map(seed -> randomTerm(new Random(seed)));
  }

  private static Term randomTerm(Random random) {
    Heap heap = new Heap();
    int[] variables = {heap.newVariable(), heap.newVariable(), heap.newVariable()};
    return heap.extract(structure(heap, 9, 3, () -> randomPart(heap, random, variables, 2)));
  }

  private static int randomPart(Heap heap, Random random, int[] variables, int depth) {
    int kind = random.nextInt(depth == 0 ? 5 : 8);
    if (kind < 5) {
      return kind < 3 ? variables[kind] : heap.newAtom(kind);
    }
    return structure(
        heap, 1, kind == 5 ? 1 : 2, () -> randomPart(heap, random, variables, depth - 1));
  }

  private static int structure(Heap heap, int functor, int arity, Supplier<Integer> arguments) {
    int structure = heap.newStructure(functor, arity);
    for (int i = 0; i < arity; i++) {
      heap.setArgument(structure, i, arguments.get());
    }
    return structure;
  }

  private static Optional<Term> unify(Term a, Term b) {
    Heap heap = new Heap();
    int first = heap.load(a);
    int second = heap.load(b);
    if (!heap.unify(first, second)) {
      return Optional.empty();
    }
    assertThat(heap.extract(first)).isEqualTo(heap.extract(second));
    return Optional.of(heap.extract(first));
  }

  @Property(seed = "1")
  void unificationIsIdempotentCommutativeAndAssociative(
      @ForAll("terms") Term a, @ForAll("terms") Term b, @ForAll("terms") Term c) {
    assertThat(unify(a, a)).contains(a);
    assertThat(unify(a, Term.ANYTHING)).contains(a);
    assertThat(unify(a, b)).isEqualTo(unify(b, a));
    assertThat(unify(a, b).flatMap(ab -> unify(ab, c)))
        .isEqualTo(unify(b, c).flatMap(bc -> unify(a, bc)));
  }

  @Property(seed = "2")
  void antiUnificationIsIdempotentCommutativeAndAssociative(
      @ForAll("terms") Term a, @ForAll("terms") Term b, @ForAll("terms") Term c) {
    assertThat(AntiUnifier.generalize(a, a)).isEqualTo(a);
    assertThat(AntiUnifier.generalize(a, b)).isEqualTo(AntiUnifier.generalize(b, a));
    assertThat(AntiUnifier.generalize(AntiUnifier.generalize(a, b), c))
        .isEqualTo(AntiUnifier.generalize(a, AntiUnifier.generalize(b, c)));
  }

  @Property(seed = "3")
  void theTwoOperationsAbsorbEachOther(@ForAll("terms") Term a, @ForAll("terms") Term b) {
    assertThat(unify(a, AntiUnifier.generalize(a, b))).contains(a);
    unify(a, b).ifPresent(both -> assertThat(AntiUnifier.generalize(a, both)).isEqualTo(a));
    boolean subsumes = AntiUnifier.generalize(a, b).equals(a);
    assertThat(subsumes).isEqualTo(unify(a, b).equals(Optional.of(b)));
  }

  @Property(seed = "4")
  void theGeneralizationIsTheLeastOne(
      @ForAll("terms") Term general, @ForAll("terms") Term a, @ForAll("terms") Term b) {
    Term first = unify(general, a).orElse(general);
    Term second = unify(general, b).orElse(general);
    Term least = AntiUnifier.generalize(first, second);
    assertThat(unify(general, least)).contains(least);
  }

  @Property(seed = "5")
  void undoingRestoresBothTerms(@ForAll("terms") Term a, @ForAll("terms") Term b) {
    Heap heap = new Heap();
    int first = heap.load(a);
    int second = heap.load(b);
    long mark = heap.mark();
    heap.unify(first, second);
    heap.undoTo(mark);
    assertThat(List.of(heap.extract(first), heap.extract(second))).containsExactly(a, b);
  }

  @Example
  void aVariableDoesNotUnifyWithATermThatHoldsIt() {
    Heap heap = new Heap();
    int variable = heap.newVariable();
    assertThat(
            heap.unify(
                variable, structure(heap, 1, 1, () -> structure(heap, 2, 1, () -> variable))))
        .isFalse();
  }
}
