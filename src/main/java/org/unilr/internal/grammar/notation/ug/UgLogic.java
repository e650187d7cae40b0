package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Logic;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.support.file.Location;

/** Collects what a {@code .ug} grammar declares for first-order logic. */
final class UgLogic {
  static final List<String> DECLARATIONS =
      List.of("opposite(Name, Denied)", "axiom(Given, Follows)", "senses(File)");

  private final Function<Node, Value> values;
  private final Function<Node, Location> files;
  private final Map<String, String> opposites = new HashMap<>();
  private final List<Logic.Axiom> axioms = new ArrayList<>();
  private Declarations.@Nullable Reference senses;

  UgLogic(Function<Node, Value> values, Function<Node, Location> files) {
    this.values = values;
    this.files = files;
  }

  /** Tells whether a declaration is one of these, and takes it if so. */
  boolean declare(Node node) {
    switch (node.name() + "/" + node.parts().size()) {
      case "opposite/2" -> opposites.put(node.part(0).text("a name"), node.part(1).text("a name"));
      case "axiom/2" -> axioms.add(new Logic.Axiom(literals(node.part(0)), literals(node.part(1))));
      case "senses/1" ->
          senses = new Declarations.Reference(files.apply(node.part(0)), node.part(0).place());
      default -> {
        return false;
      }
    }
    return true;
  }

  private List<Logic.Literal> literals(Node node) {
    return node.operands(Functors.AND).stream().map(this::literal).toList();
  }

  private Logic.Literal literal(Node node) {
    boolean denied = node.is("not", 1);
    if (values.apply(denied ? node.part(0) : node) instanceof Compound predicate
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
