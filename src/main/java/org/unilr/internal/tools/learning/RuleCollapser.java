package org.unilr.internal.tools.learning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.Decoder;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.compiler.encoding.Layout;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.compiler.encoding.WholeRule;
import org.unilr.internal.compiler.encoding.WordAtoms;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Element;
import org.unilr.internal.grammar.rule.Origin;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.grammar.value.Reducer;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.collect.Products;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;

/** Makes one rule of a piece of a derivation, with all its syntactic and semantic constraints. */
final class RuleCollapser {
  private static final int MOST_MEANINGS = 64;

  /** In a merged rule these would refer to other words. */
  private static final Set<Value> ABOUT_WORDS =
      Set.of(
          SemanticRule.WORD,
          SemanticRule.LEMMA,
          SemanticRule.TEXT,
          SemanticRule.WHOLE,
          SemanticRule.HEAD);

  /** A rule of the piece, on the heap. */
  private record Use(
      Rule rule,
      List<Variable> variables,
      int address,
      int number,
      List<@Nullable Use> parts,
      List<Value> leafMeanings) {}

  private final EncodedGrammar grammar;
  private final Heap heap = new Heap();
  private final Decoder decoder;
  private final List<Element> leaves = new ArrayList<>();
  private final IntList leafAddresses = new IntList();
  private final List<Value> leafMeanings = new ArrayList<>();
  private int uses;

  private RuleCollapser(EncodedGrammar grammar) {
    this.grammar = grammar;
    decoder =
        new Decoder(
            new WordAtoms(grammar.vocabulary(), List.of()), heap, Limits.DEFAULT_TERM_DEPTH);
  }

  static Rule of(Origin piece, EncodedGrammar grammar) {
    return new RuleCollapser(grammar).collapse(piece);
  }

  /**
   * Tells whether a rule's meanings test its daughters or read its words, and so cannot be merged.
   */
  static boolean standsAlone(Rule rule) {
    for (SemanticRule meaning : rule.meanings()) {
      Set<Value> patterns = new HashSet<>(meaning.patterns());
      if (!meaning.conditions().isEmpty()
          || patterns.size() < meaning.patterns().size()
          || !patterns.stream().allMatch(Variable.class::isInstance)
          || rule.categories().stream()
              .anyMatch(category -> Values.contains(category.asValue(), patterns::contains))
          || Values.contains(meaning.result(), ABOUT_WORDS::contains)) {
        return true;
      }
    }
    return false;
  }

  private Rule collapse(Origin piece) {
    Use top = load(piece, heap.newVariable());
    for (int i = 0; i < leaves.size(); i++) {
      if (leaves.get(i) instanceof Category category) {
        passGaps(category, leafAddresses.get(i));
      }
    }
    List<Daughter> daughters = new ArrayList<>();
    for (int i = 0; i < leaves.size(); i++) {
      int address = leafAddresses.get(i);
      daughters.add(
          new Daughter(
              leaves.get(i) instanceof Terminal word
                  ? word.mapCapture(capture -> decoder.decode(address))
                  : category((Category) leaves.get(i), address)));
    }
    Rule rule =
        new Rule(
            category(top.rule.mother(), heap.argument(top.address, RuleTerms.MOTHER)),
            daughters,
            top.rule.place());
    return ReadableRule.of(rule.withMeanings(meanings(top, rule)).withOrigin(piece));
  }

  private Use load(Origin piece, int expected) {
    WholeRule whole = grammar.wholeRule(piece.rule());
    Use use =
        new Use(
            grammar.grammar().rule(piece.rule()),
            whole.variables(),
            heap.load(whole.term()),
            uses++,
            new ArrayList<>(),
            new ArrayList<>());
    boolean unified = heap.unify(expected, heap.argument(use.address, RuleTerms.MOTHER));
    assert unified : "the piece is part of a parse";
    for (int i = 0; i < piece.parts().size(); i++) {
      int daughter = heap.argument(use.address, RuleTerms.FIRST_DAUGHTER + i);
      Element element = use.rule.daughters().get(i).element();
      Value meaning =
          new Variable(
              ReadableRule.nameFor(element instanceof Category category ? category.name() : "word")
                  + Variable.INSTANCE
                  + "leaf"
                  + leaves.size());
      use.leafMeanings.add(meaning);
      if (piece.parts().get(i).isLeaf()) {
        leaves.add(element);
        leafAddresses.add(daughter);
        leafMeanings.add(meaning);
      }
      use.parts.add(piece.parts().get(i).isLeaf() ? null : load(piece.parts().get(i), daughter));
    }
    return use;
  }

  /** A leaf has no gaps, so it hands on each list as it gets it. */
  private void passGaps(Category leaf, int address) {
    Layout layout = grammar.vocabulary().categoryLayout(leaf.name());
    for (Declarations.GapThread thread : grammar.grammar().declarations().gaps().threads()) {
      if (layout.slotOf(thread.in()) >= 0 && layout.slotOf(thread.out()) >= 0) {
        heap.unify(
            heap.argument(address, layout.slotOf(thread.in())),
            heap.argument(address, layout.slotOf(thread.out())));
      }
    }
  }

  private Category category(Category written, int address) {
    Map<String, Value> features =
        new LinkedHashMap<>(((Structure) decoder.decode(address)).features());
    for (Declarations.GapThread thread : grammar.grammar().declarations().gaps().threads()) {
      features.keySet().removeAll(Set.of(thread.in(), thread.out()));
    }
    return written.withFeatures(features);
  }

  private List<SemanticRule> meanings(Use top, Rule collapsed) {
    if (standsAlone(top.rule)) {
      return top.rule.meanings().stream()
          .map(
              meaning ->
                  meaning.map(part -> Values.substitute(part, variable -> valueOf(variable, top))))
          .toList();
    }
    if (!grammar.grammar().hasSemanticRules()) {
      return List.of();
    }
    Set<Value> inSyntax = new HashSet<>();
    collapsed
        .categories()
        .forEach(category -> Values.forEachVariable(category.asValue(), inSyntax::add));
    return meanings(top).stream()
        // A lambda whose variable is a feature's value binds a gap inside a daughter. It cannot be
        // reduced before that daughter's meaning is known.
        .map(meaning -> Values.contains(meaning, inSyntax::contains) ? meaning : reduced(meaning))
        .map(meaning -> new SemanticRule(leafMeanings, meaning, Map.of(), top.rule.place()))
        .toList();
  }

  private static Value reduced(Value meaning) {
    try {
      return new Reducer(Budget.uninterruptible(Limits.DEFAULT), Limits.DEFAULT_TERM_DEPTH)
          .reduce(meaning);
    } catch (LimitException e) {
      return meaning;
    }
  }

  private List<Value> meanings(Use use) {
    List<List<Value>> combinations = List.of(List.of());
    for (int i = 0; i < use.parts.size(); i++) {
      Use part = use.parts.get(i);
      List<Value> options = part == null ? List.of(use.leafMeanings.get(i)) : meanings(part);
      combinations = Products.extend(combinations, options).stream().limit(MOST_MEANINGS).toList();
    }
    List<Value> meanings = new ArrayList<>();
    for (List<Value> daughters : combinations) {
      if (use.rule.meanings().isEmpty()) {
        meanings.add(use.rule.defaultMeaning(daughters));
      }
      for (SemanticRule meaning : use.rule.meanings()) {
        meanings.add(
            Values.substitute(
                meaning.result(),
                variable ->
                    meaning.patterns().contains(variable)
                        ? daughters.get(meaning.patterns().indexOf(variable))
                        : valueOf(variable, use)));
      }
    }
    return meanings;
  }

  private Value valueOf(Variable variable, Use use) {
    int index = use.variables.indexOf(variable);
    return index < 0
        ? new Variable(variable.name() + Variable.INSTANCE + use.number)
        : decoder.decode(heap.argument(heap.argument(use.address, RuleTerms.EXTRAS), index));
  }
}
