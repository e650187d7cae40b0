package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.notation.reading.Cursor;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/**
 * Expands the shorthands of {@code .ug} that rewrite clauses: macros, {@code each} and {@code +}.
 */
final class Macros {
  private static final int MOST_NODES = 20_000_000;
  private static final String HINT = "define a macro before its use, as in: plural := [num=pl].";

  private final Map<String, List<Node>> definitionsByName = new HashMap<>();
  private final Inflection inflection;
  private final Namespaces namespaces;
  private int expansions;
  private int nodes;

  Macros(Inflection inflection, Namespaces namespaces) {
    this.namespaces = namespaces;
    this.inflection = inflection;
  }

  void define(Node definition) {
    Node head = definition.part(0);
    if (head.kind() != Node.Kind.ATOM && head.kind() != Node.Kind.COMPOUND) {
      throw head.error("expected the name of a macro", HINT);
    }
    definitionsByName.computeIfAbsent(head.name(), name -> new ArrayList<>()).add(definition);
    if (isShipped(definition)) {
      namespaces.note(nameOf(head), Name.Use.DEFINES, definition);
    }
  }

  /** Returns the names that macros such as {@code plural := [num=pl]} give to single values. */
  Map<String, String> nameByFeatureValue() {
    Map<String, String> names = new HashMap<>();
    new TreeMap<>(definitionsByName)
        .forEach(
            (name, definitions) -> {
              Node body = definitions.get(0).part(1);
              if (definitions.get(0).part(0).is(name, 0)
                  && body.isClosedList()
                  && body.parts().size() == 1
                  && body.part(0).is("=", 2)) {
                names.putIfAbsent(
                    body.part(0).place().text().replaceAll("\\s", ""), name.replace('_', ' '));
              }
            });
    return Map.copyOf(names);
  }

  /** Hands on each clause that a clause stands for. */
  void expand(Node clause, Consumer<Node> consumer) {
    expandClause(clause, clause.place().source(), consumer, 0);
  }

  /** The caller is the file that spells the clause, which may be that of a macro's body. */
  private void expandClause(Node clause, Source caller, Consumer<Node> consumer, int depth) {
    count(clause, depth);
    Node expanded = firstEach(clause) == null ? inline(clause, depth) : clause;
    Node each = firstEach(expanded);
    if (each != null) {
      for (Node element : each.part(0).parts()) {
        expandClause(replace(expanded, each, element), caller, consumer, depth + 1);
      }
    } else if (definitionsByName.containsKey(expanded.name())) {
      for (Node part : call(expanded, caller).oneOrMany()) {
        // A macro that calls another passes its own call's place on.
        boolean isCall = definitionsByName.containsKey(part.name());
        expandClause(
            isCall ? new Node(part.kind(), part.name(), part.parts(), expanded.place()) : part,
            part.place().source(),
            consumer,
            depth + 1);
      }
    } else {
      consumer.accept(expanded);
    }
  }

  /** Tells the author about a clause that is neither a rule nor a known macro. */
  InvalidInputException unknown(Node clause, String hint) {
    return clause.error(
        "expected a rule, a declaration or a macro",
        Spelling.hint(clause.name(), definitionsByName.keySet(), hint));
  }

  private Node inline(Node node, int depth) {
    count(node, depth);
    if (node.is("@", 1)) {
      Node call = inline(node.part(0), depth + 1);
      return inline(call(call, node.part(0).place().source()), depth + 1);
    }
    List<Node> parts = new ArrayList<>(node.parts().size());
    for (Node part : node.parts()) {
      Node expanded = inline(part, depth + 1);
      boolean spliced = node.isClosedList() && part.is("@", 1);
      parts.addAll(spliced ? expanded.oneOrMany() : List.of(expanded));
    }
    return parts.isEmpty() && node.parts().isEmpty()
        ? node
        : inflection.join(node.withParts(parts));
  }

  private void count(Node node, int depth) {
    if (depth > 2 * Cursor.MOST_NESTING || ++nodes > MOST_NODES) {
      throw node.error(
          "macros expand past the limit of %d levels or %d terms"
              .formatted(2 * Cursor.MOST_NESTING, MOST_NODES),
          "does a macro use itself?");
    }
  }

  private Node call(Node call, Source caller) {
    List<Node> definitions = visibleDefinitions(call, caller);
    for (Node definition : definitions) {
      Map<String, Node> argumentByParameter = new HashMap<>();
      if (matches(definition.part(0), call, argumentByParameter)) {
        if (isShipped(definition)) {
          namespaces.note(nameOf(call), Name.Use.NEEDS, caller);
        }
        return instantiate(definition.part(1), argumentByParameter, ++expansions, call.place());
      }
    }
    if (definitions.isEmpty()) {
      throw call.error(
          "unknown macro " + Words.quoted(call.name()),
          definitionsByName.containsKey(call.name())
              ? "the macro of that name is private to the grammar that defines it"
              : Spelling.hint(call.name(), definitionsByName.keySet(), HINT));
    }
    Place first = definitions.get(0).part(0).place();
    throw call.error(
        "no definition of macro " + Words.quoted(call.name()) + " fits these arguments",
        "it is defined as " + first.text() + " at " + first.fileAndLine());
  }

  /**
   * Returns the definitions that a file can call, in the order in which they are tried. A shipped
   * macro that some edition lacks may have come after the user's own, so each side's go first.
   */
  private List<Node> visibleDefinitions(Node call, Source caller) {
    List<Node> visible = new ArrayList<>();
    List<Node> fallbacks = new ArrayList<>();
    List<Node> all = definitionsByName.getOrDefault(call.name(), List.of());
    boolean isCallerShipped = PublicNames.isShipped(caller);
    for (Node definition : all) {
      Source file = definition.place().source();
      if (!file.equals(caller)
          && (namespaces.isPrivate(call.name(), file.origin())
              || namespaces.isPrivate(call.name(), caller.origin()))) {
        continue;
      }
      if (isShipped(definition) == isCallerShipped || isInEveryEdition(call, all)) {
        visible.add(definition);
      } else if (isCallerShipped || !editionsOf(definition).isEmpty()) {
        fallbacks.add(definition);
      }
    }
    visible.addAll(fallbacks);
    return visible;
  }

  private static boolean isInEveryEdition(Node call, List<Node> definitions) {
    return definitions.stream()
        .filter(it -> isShipped(it) && it.part(0).parts().size() == call.parts().size())
        .allMatch(
            it -> editionsOf(it).containsAll(PublicNames.editionsOfGrammar(it.place().source())));
  }

  private static Set<Integer> editionsOf(Node shipped) {
    return PublicNames.editionsOf(nameOf(shipped.part(0)), shipped.place().source());
  }

  private static boolean isShipped(Node definition) {
    return PublicNames.isShipped(definition.place().source());
  }

  private static Name nameOf(Node head) {
    return new Name(Name.Kind.MACRO, head.name() + "/" + head.parts().size());
  }

  private static boolean matches(Node pattern, Node node, Map<String, Node> argumentByParameter) {
    if (pattern.kind() == Node.Kind.VARIABLE) {
      argumentByParameter.put(pattern.name(), node);
      return true;
    }
    boolean same =
        pattern.kind() == node.kind()
            && pattern.name().equals(node.name())
            && pattern.parts().size() == node.parts().size();
    for (int i = 0; same && i < pattern.parts().size(); i++) {
      same = matches(pattern.part(i), node.part(i), argumentByParameter);
    }
    return same;
  }

  /** A rule that a macro makes has the place of the call, where its words are. */
  private static Node instantiate(
      Node body, Map<String, Node> arguments, int instance, Place call) {
    Place place = body.place().calledFrom(call);
    if (body.kind() == Node.Kind.VARIABLE && !body.name().equals("_")) {
      String local = body.name() + Variable.INSTANCE + "m" + instance;
      return arguments.getOrDefault(body.name(), new Node(Node.Kind.VARIABLE, local, place));
    }
    List<Node> parts = new ArrayList<>(body.parts().size());
    body.parts().forEach(part -> parts.add(instantiate(part, arguments, instance, call)));
    if (body.kind() == Node.Kind.LIST
        && !body.isClosedList()
        && parts.get(parts.size() - 1).isClosedList()) {
      parts.addAll(parts.remove(parts.size() - 1).parts());
      return Node.list(parts, place);
    }
    boolean isClause = body.is("=>", 2) || body.is("means", 2) || body.is("::", 2);
    return new Node(body.kind(), body.name(), parts, isClause ? call.outermost() : place);
  }

  private static @Nullable Node firstEach(Node node) {
    if (node.is("each", 1) && node.part(0).isClosedList()) {
      return node;
    }
    for (Node part : node.parts()) {
      Node each = firstEach(part);
      if (each != null) {
        return each;
      }
    }
    return null;
  }

  /** Replaces by place, so that the copies that a macro made of one {@code each} vary together. */
  private static Node replace(Node node, Node each, Node element) {
    if (node.is("each", 1) && node.place().equals(each.place())) {
      return element;
    }
    return node.mapParts(part -> replace(part, each, element));
  }
}
