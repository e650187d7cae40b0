package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.notation.prolog.NodeValues;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;

/** Reads what follows {@code means}. */
final class UgMeanings {
  private final NodeValues values;
  private final FeatureDeclarations features;

  UgMeanings(NodeValues values, FeatureDeclarations features) {
    this.values = values;
    this.features = features;
  }

  /** Reads {@code Result} or {@code [Pattern, ...] -> Result}, or several joined by semicolons. */
  List<SemanticRule> read(Node meanings, Rule rule) {
    return meanings.operands(";").stream().map(meaning -> readOne(meaning, rule)).toList();
  }

  /** Gives the variables of a semantic rule that stands apart a scope of their own. */
  static Node apart(Node node) {
    if (node.kind() == Node.Kind.VARIABLE && !node.name().equals("_")) {
      return new Node(Node.Kind.VARIABLE, node.name() + Variable.INSTANCE + "apart", node.place());
    }
    return node.mapParts(UgMeanings::apart);
  }

  private SemanticRule readOne(Node whole, Rule rule) {
    Node meaning = whole.is("if", 2) ? whole.part(0) : whole;
    Map<Integer, Map<String, Value>> conditions = new TreeMap<>();
    List<Value> patterns = new ArrayList<>();
    rule.daughters().forEach(daughter -> patterns.add(values.freshVariable()));
    boolean hasPatterns = meaning.is("->", 2);
    if (hasPatterns) {
      Node list = meaning.part(0);
      List<Integer> indexes = indexesFor(list, rule);
      for (int i = 0; i < indexes.size(); i++) {
        patterns.set(
            indexes.get(i), conditioned(list.part(i), indexes.get(i) + 1, rule, conditions));
      }
    }
    Value result = conditioned(hasPatterns ? meaning.part(1) : meaning, 0, rule, conditions);
    if (whole.is("if", 2)) {
      for (Node test : whole.part(1).operands(",")) {
        result = SemanticRule.call(SemanticRule.IF, test(test), result);
      }
    }
    boolean hasPhrase =
        rule.daughters().size() == 1
            && rule.daughters().get(0).element() instanceof Terminal word
            && word.looksAt(Terminal.Property.VOCABULARY);
    if (!hasPhrase
        && Values.contains(
            result, part -> part.equals(SemanticRule.VALUE) || part.equals(SemanticRule.COLUMN))) {
      throw meaning.error(
          "$value and $column belong to a vocabulary's phrase",
          "use them in an entry such as: room => [vocabulary(area)] means room($value).");
    }
    return new SemanticRule(patterns, result, conditions, meaning.place());
  }

  private Value test(Node test) {
    if (!test.is("number", 1)
        && SemanticRule.COMPARISONS.stream().noneMatch(name -> test.is(name, 2))) {
      throw test.error(
          "expected a comparison of numbers",
          "the tests are number(X), " + String.join(", ", SemanticRule.COMPARISONS));
    }
    return values.value(test);
  }

  /** The patterns are for all daughters, or for those that are not words. */
  private static List<Integer> indexesFor(Node list, Rule rule) {
    int count = list.isClosedList() ? list.parts().size() : -1;
    int phrases = rule.daughterCategories().size();
    if (count != rule.daughters().size() && count != phrases) {
      throw list.error(
          "expected a list of " + phrases + " meanings, one for each category of " + rule.outline(),
          "a semantic rule looks like: means [NP, VP] -> VP(NP)");
    }
    return IntStream.range(0, rule.daughters().size())
        .filter(i -> count != phrases || rule.daughters().get(i).element() instanceof Category)
        .boxed()
        .toList();
  }

  private Value conditioned(
      Node node, int position, Rule rule, Map<Integer, Map<String, Value>> conditions) {
    if (!node.is(":", 2) || !node.part(1).isClosedList()) {
      return values.value(node);
    }
    if (position > 0 && rule.daughters().get(position - 1).element() instanceof Terminal) {
      throw node.error("a word has no features", "put the condition on a category");
    }
    Map<String, Value> condition = values.features(node.part(1));
    features.check(new Category(rule.categoryAt(position).name(), condition, node.place()));
    conditions.put(position, condition);
    return values.value(node.part(0));
  }
}
