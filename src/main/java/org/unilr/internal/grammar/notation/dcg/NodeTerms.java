package org.unilr.internal.grammar.notation.dcg;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.goal.Clause;
import org.unilr.internal.grammar.goal.PrologTerm;
import org.unilr.internal.grammar.goal.PrologTerm.Num;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.goal.PrologTerm.Var;
import org.unilr.internal.grammar.goal.Texts;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Numerals;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.text.Words;

/** Turns the syntax of one clause into a stored term. */
final class NodeTerms {
  private final String strings;
  private final Map<String, Var> variableByName = new HashMap<>();
  private int variables;

  private NodeTerms(String strings) {
    this.strings = strings;
  }

  /**
   * Converts a clause to terms.
   *
   * @param strings the flag {@code double_quotes}, which says what a string is read as
   */
  static Clause clause(Node head, @Nullable Node body, String strings) {
    NodeTerms terms = new NodeTerms(strings);
    return new Clause(
        terms.term(head), body == null ? Struct.TRUE : terms.term(body), terms.variables);
  }

  private PrologTerm term(Node node) {
    List<PrologTerm> parts = new ArrayList<>();
    node.parts().forEach(part -> parts.add(term(part)));
    return switch (node.kind()) {
      case VARIABLE ->
          node.name().equals("_")
              ? new Var(variables++, "_")
              : variableByName.computeIfAbsent(node.name(), name -> new Var(variables++, name));
      case NUMBER -> new Num(requireNonNull(Numerals.read(node.name())));
      case STRING -> requireNonNull(Texts.as(strings, node.name()));
      case ATOM, COMPOUND -> new Struct(node.name(), parts, node.place());
      case LIST ->
          Struct.list(parts, node.isClosedList() ? Struct.NIL : parts.remove(parts.size() - 1));
      case APPLICATION ->
          parts.stream()
              .reduce((function, argument) -> new Struct(Functors.APPLY, function, argument))
              .orElseThrow();
    };
  }

  /**
   * Spells out the words of a rule's body as they stand in a sentence: a string is a list of words,
   * and {@code 007} keeps its zeros.
   */
  static Node withWordLists(Node body) {
    if (body.kind() == Node.Kind.STRING) {
      Place place = body.place();
      return Node.list(
          Words.split(body.name()).stream()
              .map(word -> new Node(Node.Kind.ATOM, word, place))
              .toList(),
          place);
    }
    if (body.isClosedList()) {
      return body.mapParts(NodeTerms::asWritten);
    }
    return body.kind() == Node.Kind.COMPOUND
            && Body.CONTROL.contains(body.name() + "/" + body.parts().size())
        ? body.mapParts(NodeTerms::withWordLists)
        : body;
  }

  private static Node asWritten(Node word) {
    boolean hasZeros =
        word.kind() == Node.Kind.NUMBER && word.place().text().matches("0\\d+|\\d+\\.\\d+0");
    return hasZeros ? new Node(Node.Kind.ATOM, word.place().text(), word.place()) : word;
  }
}
