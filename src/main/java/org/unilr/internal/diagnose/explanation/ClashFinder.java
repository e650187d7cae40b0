package org.unilr.internal.diagnose.explanation;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.Decoder;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.compiler.encoding.Layout;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.compiler.encoding.WordAtoms;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;

/** Unifies a derivation from the bottom up, until a feature clashes. */
final class ClashFinder {
  private static final int FAILED = -1;

  private final EncodedGrammar grammar;
  private final WordAtoms atoms;
  private final Heap heap = new Heap();
  private final Budget budget;
  private @Nullable Clash clash;

  private ClashFinder(EncodedGrammar grammar, List<InputWord> words, Budget budget) {
    this.grammar = grammar;
    this.budget = budget;
    atoms = new WordAtoms(grammar.vocabulary(), words);
  }

  static @Nullable Clash find(
      Derivation root, EncodedGrammar grammar, List<InputWord> words, Budget budget) {
    ClashFinder finder = new ClashFinder(grammar, words, budget);
    finder.build(root);
    return finder.clash;
  }

  /** Returns the address of a phrase's category. */
  private int build(Derivation phrase) {
    budget.tick();
    if (phrase.isWord()) {
      return heap.newAtom(atoms.functorOf(phrase.start(), phrase.end()));
    }
    int[] daughters = new int[phrase.daughters().size()];
    for (int i = 0; i < daughters.length; i++) {
      daughters[i] = build(phrase.daughters().get(i));
      if (daughters[i] == FAILED) {
        return FAILED;
      }
    }
    int rule = heap.load(grammar.tested().term(phrase.rule()));
    long before = heap.mark();
    for (int i = 0; i < daughters.length; i++) {
      if (!heap.unify(expected(rule, i), daughters[i])) {
        heap.undoTo(before);
        blame(phrase, rule, daughters, i);
        return FAILED;
      }
    }
    return heap.argument(rule, RuleTerms.MOTHER);
  }

  private int expected(int rule, int daughter) {
    return heap.argument(rule, RuleTerms.FIRST_DAUGHTER + daughter);
  }

  /** Unifies the earlier daughters one by one, to find the one that causes the clash. */
  private void blame(Derivation phrase, int rule, int[] daughters, int misfit) {
    int source = -1;
    while (unifies(expected(rule, misfit), daughters[misfit])) {
      source++;
      heap.unify(expected(rule, source), daughters[source]);
    }
    String wantedCategory = show(source < 0 ? expected(rule, misfit) : daughters[source]);
    String foundCategory = show(daughters[misfit]);
    int wanted = expected(rule, misfit);
    int found = daughters[misfit];
    StringJoiner path = new StringJoiner(".").setEmptyValue("the word");
    for (Layout layout = sharedLayout(wanted, found);
        layout != null;
        layout = sharedLayout(wanted, found)) {
      int slot = 0;
      while (slot < layout.features().size()
          && unifies(heap.argument(wanted, slot), heap.argument(found, slot))) {
        heap.unify(heap.argument(wanted, slot), heap.argument(found, slot));
        slot++;
      }
      if (slot == layout.features().size()) {
        break;
      }
      String feature = layout.features().get(slot);
      path.add(
          grammar.grammar().notation() == Notation.DCG
              ? "argument " + feature
              : feature.equals(Structure.SLASH) ? "the slash" : feature);
      wanted = heap.argument(wanted, slot);
      found = heap.argument(found, slot);
    }
    Derivation other = source < 0 ? phrase : phrase.daughters().get(source);
    Derivation daughter = phrase.daughters().get(misfit);
    clash =
        new Clash(
            grammar.grammar().rule(phrase.rule()),
            path.toString(),
            new Clash.Side(
                named(path, wanted), new Span(other.start(), other.end()), wantedCategory),
            new Clash.Side(
                named(path, found), new Span(daughter.start(), daughter.end()), foundCategory),
            source < 0);
  }

  private @Nullable Layout sharedLayout(int first, int second) {
    return heap.isStructure(first)
            && heap.isStructure(second)
            && heap.functor(first) == heap.functor(second)
        ? grammar.vocabulary().layout(heap.functor(first))
        : null;
  }

  private boolean unifies(int first, int second) {
    long mark = heap.mark();
    boolean unified = heap.unify(first, second);
    heap.undoTo(mark);
    return unified;
  }

  private String named(StringJoiner feature, int value) {
    String shown = show(value);
    return grammar
        .grammar()
        .declarations()
        .nameByFeatureValue()
        .getOrDefault(feature + "=" + shown.replace(" ", ""), shown);
  }

  private String show(int address) {
    Value value =
        Decoder.withoutUnconstrained(
            new Decoder(atoms, heap, budget.limits().termDepth()).decode(address));
    return grammar
        .grammar()
        .print(
            grammar.grammar().notation() == Notation.NLTK
                ? value
                : Values.withLoneVariablesUnnamed(value));
  }
}
