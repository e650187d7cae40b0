package org.unilr.internal.parser.phase3;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.Decoder;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.compiler.encoding.Encoder;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.compiler.encoding.Vocabulary;
import org.unilr.internal.compiler.encoding.WholeRule;
import org.unilr.internal.compiler.encoding.WordAtoms;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;

/**
 * A derivation with its whole rules unified, so that every phrase shows what was bound above it.
 * Nodes are numbered in preorder.
 */
public final class Instantiation {
  private static final int NO_RULE = -1;

  final List<InputWord> words;
  final int mostDepth;
  private final EncodedGrammar grammar;
  private final WordAtoms atoms;
  private final Heap heap = new Heap();
  private final Decoder decoder;
  private final List<Derivation> nodes = new ArrayList<>();
  private final IntList addresses = new IntList();
  private final List<int[]> daughtersByNode = new ArrayList<>();

  public Instantiation(
      EncodedGrammar grammar, Derivation root, List<InputWord> words, int mostDepth) {
    this.grammar = grammar;
    this.words = words;
    this.mostDepth = mostDepth;
    atoms = new WordAtoms(grammar.vocabulary(), words);
    decoder = new Decoder(atoms, heap, mostDepth);
    heap.limitDepth(mostDepth);
    add(root);
  }

  /** Returns one of the phrases on its own, without what was bound above it. */
  Instantiation alone(Derivation phrase) {
    return new Instantiation(grammar, phrase, words, mostDepth);
  }

  private int add(Derivation derivation) {
    int node = nodes.size();
    int[] daughters = new int[derivation.daughters().size()];
    nodes.add(derivation);
    daughtersByNode.add(daughters);
    for (int i = 0; i < daughters.length; i++) {
      daughters[i] = add(derivation.daughters().get(i));
    }
    return node;
  }

  /** Most meanings never look at a feature, so the rules are unified only when one does. */
  private int address(int node) {
    if (addresses.isEmpty()) {
      unify(0, heap.newVariable());
    }
    return addresses.get(node);
  }

  private void unify(int node, int expected) {
    Derivation derivation = nodes.get(node);
    if (derivation.isWord()) {
      addresses.add(NO_RULE);
      heap.unify(expected, heap.newAtom(atoms.functorOf(derivation.start(), derivation.end())));
      return;
    }
    int address = heap.load(grammar.wholeRule(derivation.rule()).term());
    addresses.add(address);
    // Phase two has compared the computed values, in their evaluated form.
    heap.unifyAround(expected, heap.argument(address, RuleTerms.MOTHER), Vocabulary::isComputed);
    for (int i = 0; i < daughters(node).length; i++) {
      unify(daughters(node)[i], heap.argument(address, RuleTerms.FIRST_DAUGHTER + i));
    }
  }

  public int size() {
    return nodes.size();
  }

  public Derivation derivation(int node) {
    return nodes.get(node);
  }

  int[] daughters(int node) {
    return daughtersByNode.get(node);
  }

  Grammar grammar() {
    return grammar.grammar();
  }

  Rule rule(int node) {
    return grammar.grammar().rule(nodes.get(node).rule());
  }

  WholeRule wholeRule(int node) {
    return grammar.wholeRule(nodes.get(node).rule());
  }

  /** Returns a phrase's category, with its values not yet evaluated. */
  public Value category(int node) {
    Value solved = nodes.get(node).term();
    if (solved != null) {
      Map<String, Value> arguments = new LinkedHashMap<>();
      Values.parts(solved)
          .forEach(argument -> arguments.put(String.valueOf(arguments.size() + 1), argument));
      return new Structure(Atom.symbol(rule(node).mother().name()), arguments);
    }
    return decoder.decode(categoryAddress(node, 0));
  }

  /** Tells whether a phrase's category has no features in any rule. */
  boolean isBare(int node) {
    return nodes.get(node).term() == null
        && grammar.vocabulary().categoryLayout(rule(node).mother().name()).features().isEmpty();
  }

  /**
   * Returns a phrase's category as a term that means the same in every sentence, or null if there
   * is none.
   */
  @Nullable Term categoryTerm(int node) {
    if (nodes.get(node).term() != null) {
      return null;
    }
    int address = categoryAddress(node, 0);
    try {
      return atoms.hasOwn() ? null : heap.extract(address);
    } catch (LimitException tooLarge) {
      return null;
    }
  }

  /** Returns the value of one feature of a phrase, or null if it is unconstrained. */
  @Nullable Value feature(int node, String feature) {
    int slot = grammar.vocabulary().categoryLayout(rule(node).mother().name()).slotOf(feature);
    int address = slot < 0 ? -1 : heap.argument(categoryAddress(node, 0), slot);
    return address < 0 || heap.isVariable(address) ? null : decoder.decode(address);
  }

  /** Returns the address of one of a rule's variables or links, resolved. */
  int extra(int node, int index) {
    return heap.resolve(heap.argument(heap.argument(address(node), RuleTerms.EXTRAS), index));
  }

  Value decode(int address) {
    return decoder.decode(address);
  }

  /** Unifies further features into the mother, at position 0, or into a daughter. */
  boolean impose(
      int node,
      int position,
      Map<String, Value> features,
      Map<Variable, Integer> addressByVariable) {
    address(0);
    Category condition = rule(node).categoryAt(position).withFeatures(features);
    int address = new Encoder(grammar.vocabulary(), heap, addressByVariable).category(condition);
    return heap.unify(categoryAddress(node, position), address);
  }

  long mark() {
    address(0);
    return heap.mark();
  }

  void undoTo(long mark) {
    heap.undoTo(mark);
  }

  private int categoryAddress(int node, int position) {
    return heap.argument(
        address(node), position == 0 ? RuleTerms.MOTHER : RuleTerms.FIRST_DAUGHTER + position - 1);
  }
}
