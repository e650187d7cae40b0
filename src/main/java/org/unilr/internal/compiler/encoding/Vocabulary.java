package org.unilr.internal.compiler.encoding;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.support.collect.Numbering;

/** Numbers a grammar's functors, and lays out its structures. */
public final class Vocabulary {
  private static final String CATEGORIES = "";

  /** Structures of one shape: a category, or those of a type in a class of features. */
  private record Shape(String featureClass, @Nullable Atom type) {}

  private final FeatureClasses classes;
  private final Set<String> growingClasses;
  private final boolean namesAreCategories;
  private final Numbering<Object> functors = new Numbering<>();
  private final Map<Shape, Set<String>> featuresByShape = new LinkedHashMap<>();
  private final Map<Shape, Layout> layoutByShape = new HashMap<>();
  private final Set<Atom> emptyCategories = new HashSet<>();

  Vocabulary(Grammar grammar) {
    classes = new FeatureClasses(grammar);
    growingClasses = classes.growing();
    namesAreCategories = grammar.notation() == Notation.UG;
    functors.number("");
    Functors.COMPUTED.forEach(functors::number);
    functors.number(Atom.FALSE);
    for (Rule rule : grammar.rules()) {
      if (rule.daughters().isEmpty()) {
        emptyCategories.add(Atom.symbol(rule.mother().name()));
      }
    }
    for (Rule rule : grammar.rules()) {
      FeatureClasses.structuresOf(rule)
          .forEach(structure -> collectStructure(structure, CATEGORIES));
      for (Daughter daughter : rule.daughters()) {
        if (daughter.element() instanceof Terminal word && word.capture() != null) {
          collect(word.capture(), "word");
        }
      }
    }
    layOut();
  }

  private void collect(Value value, String feature) {
    if (value instanceof Atom atom) {
      functors.number(atom);
      if (namesAreCategories && emptyCategories.contains(atom)) {
        collect(new Structure(atom, Map.of()), feature);
      }
    } else if (value instanceof Compound compound) {
      functors.number(compound.functor());
      compound.arguments().forEach(part -> collect(part, feature));
    } else if (value instanceof Structure structure) {
      collectStructure(structure, classes.classOf(feature));
    }
  }

  private void collectStructure(Structure structure, String featureClass) {
    Atom type = structure.type() instanceof Atom name ? name : null;
    if (type != null) {
      functors.number(type);
    }
    featuresByShape
        .computeIfAbsent(new Shape(featureClass, type), shape -> new HashSet<>())
        .addAll(structure.features().keySet());
    structure.features().forEach((feature, value) -> collect(value, feature));
  }

  /** Where a structure without a fixed type can turn up, all types share one layout. */
  private void layOut() {
    featuresByShape.forEach(
        (shape, features) -> {
          Set<String> shared = featuresByShape.get(new Shape(shape.featureClass, null));
          if (shared != null && shape.type != null) {
            shared.addAll(features);
          }
        });
    for (Shape shape : featuresByShape.keySet()) {
      Shape untyped = new Shape(shape.featureClass, null);
      Shape owner = featuresByShape.containsKey(untyped) ? untyped : shape;
      Layout layout = layoutByShape.get(owner);
      if (layout == null) {
        boolean nested = !shape.featureClass.equals(CATEGORIES);
        layout =
            new Layout(
                functors.size(),
                owner.type,
                nested,
                new TreeSet<>(featuresByShape.getOrDefault(owner, Set.of())));
        functors.number(layout);
        layoutByShape.put(owner, layout);
      }
      layoutByShape.put(shape, layout);
    }
  }

  public Layout categoryLayout(String name) {
    return requireNonNull(layoutByShape.get(new Shape(CATEGORIES, Atom.symbol(name))));
  }

  /** Returns the layout of a structure that is, or lies in, the value of a feature. */
  @Nullable Layout nestedLayout(String feature, @Nullable Value type) {
    return layoutByShape.get(
        new Shape(classes.classOf(feature), type instanceof Atom name ? name : null));
  }

  /** In {@code .ug}, a bare {@code np} is {@code np:[]} wherever that could meet it. */
  boolean namesAreCategories() {
    return namesAreCategories;
  }

  /** Returns the layout with this functor, or null if it is not a structure's. */
  public @Nullable Layout layout(int functor) {
    return functor >= 0 && functor < size() && functors.get(functor) instanceof Layout layout
        ? layout
        : null;
  }

  /** Tells whether rules can make a feature's values ever larger. */
  public boolean grows(String feature) {
    return growingClasses.contains(classes.classOf(feature));
  }

  public static boolean isComputed(int functor) {
    return functor > Term.TUPLE && functor <= Functors.COMPUTED.size();
  }

  /** Returns the functor of an atom or of a compound's name, or -1 if the grammar lacks it. */
  int functorOf(Object atomOrName) {
    return functors.find(atomOrName);
  }

  Object meaningOf(int functor) {
    return functors.get(functor);
  }

  int size() {
    return functors.size();
  }
}
