package org.unilr.internal.grammar.notation.prolog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unilr.internal.grammar.notation.reading.Cursor;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.text.Words;

/** Turns Prolog syntax into values and categories. */
public final class NodeValues {
  private static final String FEATURE_HINT = "features look like: np:[agr=A, case=nom]";

  private final boolean hasCategories;
  private int anonymous;
  private boolean inSlot;

  /** Without categories, {@code :} and {@code =} are functors like any other. */
  public NodeValues(boolean hasCategories) {
    this.hasCategories = hasCategories;
  }

  /** Returns a variable for a shorthand to use in several places. */
  public Variable freshVariable() {
    return new Variable("_G" + Variable.INSTANCE + anonymous++);
  }

  public Category category(Node node) {
    Node name = node.is(":", 2) ? node.part(0) : node;
    if (name.kind() != Node.Kind.ATOM) {
      throw name.error(
          "expected a category",
          name.kind() == Node.Kind.VARIABLE
              ? "a capital letter starts a variable; write the name in small letters or in single"
                  + " quotes"
              : "a category is a name with or without features, such as np or np:[agr=A]");
    }
    return new Category(
        name.name(), node.is(":", 2) ? features(node.part(1), 0) : Map.of(), node.place());
  }

  /** Reads one category, or a list of them. */
  public List<Category> categories(Node node) {
    return node.oneOrMany().stream().map(this::category).toList();
  }

  public Map<String, Value> features(Node list) {
    return features(list, 0);
  }

  private Map<String, Value> features(Node list, int depth) {
    if (!list.isClosedList()) {
      throw list.error("expected a list of features", FEATURE_HINT);
    }
    Map<String, Value> features = new LinkedHashMap<>();
    for (Node feature : list.parts()) {
      if (!feature.is("=", 2) || feature.part(0).kind() != Node.Kind.ATOM) {
        throw feature.error("expected name=value", FEATURE_HINT);
      }
      Node name = feature.part(0);
      if (features.put(name.name(), value(feature.part(1), depth + 1)) != null) {
        throw name.error("feature " + Words.quoted(name.name()) + " is given twice", "keep one");
      }
    }
    return features;
  }

  public Value value(Node node) {
    return value(node, 0);
  }

  private Value value(Node node, int depth) {
    boolean chained = node.kind() == Node.Kind.LIST || node.kind() == Node.Kind.APPLICATION;
    int below = depth + (chained ? node.parts().size() : 1);
    if (below > Cursor.MOST_NESTING) {
      throw node.error(
          "terms are nested deeper than the limit of " + Cursor.MOST_NESTING + " levels",
          "each element of a list counts as a level");
    }
    if (hasCategories
        && node.is(":", 2)
        && node.part(0).kind() == Node.Kind.ATOM
        && node.part(1).isClosedList()) {
      return new Structure(Atom.symbol(node.part(0).name()), features(node.part(1), below));
    }
    if (hasCategories
        && node.isClosedList()
        && !node.parts().isEmpty()
        && node.part(0).is("=", 2)) {
      return new Structure(null, features(node, depth + 1));
    }
    if (hasCategories && node.is("$", 1)) {
      return placeholder(node, below);
    }
    List<Value> parts = new ArrayList<>();
    node.parts().forEach(part -> parts.add(value(part, below)));
    return switch (node.kind()) {
      case VARIABLE ->
          node.name().equals("_")
              ? new Variable("_" + Variable.INSTANCE + anonymous++)
              : new Variable(node.name());
      case NUMBER -> new Atom(Value.Kind.NUMBER, node.name());
      case ATOM, STRING -> Atom.symbol(node.name());
      case COMPOUND -> compound(node, parts);
      case LIST ->
          Values.list(
              parts, node.isClosedList() ? Atom.EMPTY_LIST : parts.remove(parts.size() - 1));
      case APPLICATION -> SemanticRule.call(parts.remove(0), parts.toArray(Value[]::new));
    };
  }

  private static Value compound(Node node, List<Value> arguments) {
    if (node.name().startsWith("$") && node.name().length() > 1) {
      throw node.error("functors that start with '$' are reserved", "choose another name");
    }
    return new Compound(node.name(), arguments);
  }

  private Value placeholder(Node node, int depth) {
    List<Value> arguments = node.part(0).parts().stream().map(part -> value(part, depth)).toList();
    String name = "$" + node.part(0).name();
    if (inSlot
        && arguments.size() == 1
        && (name.equals(Declarations.Slot.WITHIN) || name.equals(Declarations.Slot.NO))) {
      return new Compound(name, arguments);
    }
    Atom placeholder = new Atom(Value.Kind.RESERVED, name);
    if (inSlot
        || !(SemanticRule.WORDS.contains(placeholder)
            || arguments.size()
                >= SemanticRule.CALLS.getOrDefault(placeholder, Integer.MAX_VALUE))) {
      throw node.error(
          "unknown placeholder",
          "a meaning may use $word, $lemma, $text, $value, $column(..), $eval(..), $whole(..),"
              + " $head(..) and $implied(..), and a slot $within(..) and $no(..)");
    }
    return SemanticRule.call(placeholder, arguments.toArray(Value[]::new));
  }

  /** Reads a pattern over meanings. */
  public Value pattern(Node node) {
    inSlot = true;
    try {
      return value(node);
    } finally {
      inSlot = false;
    }
  }

  /** Reads a slot's pattern, which marks one part with braces. */
  public Value slotPattern(Node node) {
    Value pattern = pattern(node);
    if (Values.contains(
            pattern, part -> part instanceof Compound mark && mark.is(Declarations.Slot.MARK, 0))
        || !Values.contains(
            pattern, part -> part instanceof Compound mark && mark.is(Declarations.Slot.MARK, 1))) {
      throw node.error(
          "this pattern marks no part",
          "put braces around what the slot names: from(_, city({City}))");
    }
    return pattern;
  }
}
