package org.unilr.internal.parser.phase3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;

/**
 * A semantic rule that only puts its daughters' meanings into a term, as most do. It is compiled,
 * so that applying it needs no matching and no maps.
 */
final class PlainMeaning {
  /**
   * Builds a part of the result from the daughters' meanings, which the rule's own variables
   * follow.
   */
  private interface Part {
    Value build(Value[] given);
  }

  private final List<Value> variables;
  private final int daughters;
  private final Part result;

  private PlainMeaning(SemanticRule rule) {
    variables = new ArrayList<>(rule.patterns());
    daughters = variables.size();
    result = compile(rule.result());
  }

  /** Returns nothing unless a rule's meaning is that plain. */
  static Optional<PlainMeaning> of(Rule rule) {
    if (rule.isLexical() || rule.meanings().size() != 1) {
      return Optional.empty();
    }
    SemanticRule meaning = rule.meanings().get(0);
    Set<Variable> inSyntax = rule.withMeanings(List.of()).occurrences().keySet();
    boolean isPlain =
        meaning.conditions().isEmpty()
            && meaning.patterns().stream().filter(Variable.class::isInstance).distinct().count()
                == meaning.patterns().size()
            && !Values.contains(meaning.asValue(), inSyntax::contains)
            && !Values.contains(
                meaning.result(),
                part ->
                    part instanceof Structure
                        || (part instanceof Atom atom
                            && atom.kind() == Value.Kind.RESERVED
                            && !atom.equals(Atom.EMPTY_LIST)));
    return isPlain ? Optional.of(new PlainMeaning(meaning)) : Optional.empty();
  }

  private Part compile(Value value) {
    if (value instanceof Variable) {
      if (!variables.contains(value)) {
        variables.add(value);
      }
      int index = variables.indexOf(value);
      return given -> given[index];
    }
    if (Values.isGround(value)) {
      return given -> value;
    }
    Compound compound = (Compound) value;
    Part[] parts = compound.arguments().stream().map(this::compile).toArray(Part[]::new);
    if (parts.length == 2) {
      return given ->
          new Compound(
              compound.functor(),
              List.of(parts[0].build(given), parts[1].build(given)),
              compound.span());
    }
    return given -> {
      Value[] arguments = new Value[parts.length];
      for (int i = 0; i < parts.length; i++) {
        arguments[i] = parts[i].build(given);
      }
      return new Compound(compound.functor(), Arrays.asList(arguments), compound.span());
    };
  }

  /** The node's number makes the rule's own variables unique. */
  Value apply(int node, int[] daughterNodes, Value[] meaningByNode) {
    Value[] given = new Value[variables.size()];
    for (int i = 0; i < given.length; i++) {
      given[i] =
          i < daughters
              ? meaningByNode[daughterNodes[i]]
              : new Variable(((Variable) variables.get(i)).name() + Variable.INSTANCE + node);
    }
    return result.build(given);
  }
}
