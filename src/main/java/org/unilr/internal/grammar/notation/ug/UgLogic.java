package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.notation.prolog.NodeValues;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Logic;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.support.file.Location;

/** Collects what a {@code .ug} grammar declares for first-order logic. */
final class UgLogic {

  private final NodeValues values;
  private final Function<Node, Location> files;
  private final Map<String, String> opposites = new HashMap<>();
  private final List<Logic.Axiom> axioms = new ArrayList<>();
  private Declarations.@Nullable Reference senses;

  UgLogic(NodeValues values, Function<Node, Location> files) {
    this.values = values;
    this.files = files;
  }

  void addTo(DeclarationTable table) {
    table.add(
        "opposite(Name, Denied)",
        (name, denied) -> opposites.put(name.text("a name"), denied.text("a name")));
    table.add(
        "axiom(Given, Follows)",
        (given, follows) -> axioms.add(new Logic.Axiom(literals(given), literals(follows))));
    table.add(
        "senses(File)",
        file -> senses = new Declarations.Reference(files.apply(file), file.place()));
  }

  private List<Logic.Literal> literals(Node node) {
    return node.operands(Functors.AND).stream().map(this::literal).toList();
  }

  private Logic.Literal literal(Node node) {
    boolean denied = node.is("not", 1);
    if (values.value(denied ? node.part(0) : node) instanceof Compound predicate
        && Functors.isPredicate(predicate.functor())
        && predicate.arguments().stream()
            .allMatch(argument -> argument instanceof Variable || argument instanceof Atom)) {
      return new Logic.Literal(!denied, predicate);
    }
    throw node.error(
        "an axiom joins predicates over variables and atoms",
        "write :- axiom(bachelor(X), man(X) & not(married(X))).");
  }

  Logic build() {
    return new Logic(opposites, axioms, senses);
  }
}
