package org.unilr.internal.grammar.notation.ug;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.notation.prolog.Node;

/** Finds the names of categories in a clause, and has {@link Namespaces} resolve each. */
final class CategoryNames {
  /** For a declaration, which of its arguments are categories. */
  private static final Map<String, List<Integer>> ARGUMENTS =
      Map.ofEntries(
          Map.entry("start", List.of(0)),
          Map.entry("features", List.of(0)),
          Map.entry("default", List.of(0)),
          Map.entry("split", List.of(0)),
          Map.entry("thread", List.of(1, 2)),
          Map.entry("label", List.of(0)),
          Map.entry("hide", List.of(0)),
          Map.entry("tags", List.of(0)),
          Map.entry("fragments", List.of(0)),
          Map.entry("fragment_meaning", List.of(0)),
          Map.entry("gap_adding", List.of(0, 1)),
          Map.entry("verb_gaps", List.of(0)),
          Map.entry("cuts", List.of(0)));

  private final Namespaces namespaces;

  CategoryNames(Namespaces namespaces) {
    this.namespaces = namespaces;
  }

  /** Returns a clause whose macros are expanded, with each category under its resolved name. */
  Node resolve(Node clause) {
    if (clause.is(":-", 1)) {
      return replace(clause, List.of(0), this::declaration);
    }
    if (clause.is("means", 2) || clause.is("from", 2)) {
      return replace(clause, List.of(0), this::resolve);
    }
    if (clause.is("::", 2)) {
      return replace(clause, List.of(1), this::resolve);
    }
    return clause.is("=>", 2) ? rule(clause) : clause;
  }

  private Node declaration(Node node) {
    Name.Use use = node.name().equals("start") ? Name.Use.NEEDS : Name.Use.MENTIONS;
    return replace(
        node, ARGUMENTS.getOrDefault(node.name(), List.of()), part -> categories(part, use));
  }

  /** A rule that always contains its own category builds on other rules, and defines nothing. */
  private Node rule(Node rule) {
    String mother = bareName(rule.part(0));
    boolean isRecursive =
        rule.part(1).parts().stream()
            .map(DaughterGroups::unlabelled)
            .anyMatch(part -> !UgTerminals.isTerminal(part) && bareName(part).equals(mother));
    return rule.withParts(
        List.of(
            categories(rule.part(0), isRecursive ? Name.Use.MENTIONS : Name.Use.DEFINES),
            daughter(rule.part(1), mother)));
  }

  private Node daughter(Node node, String mother) {
    if (node.is("=", 2)) {
      return replace(node, List.of(1), part -> daughter(part, mother));
    }
    if (DaughterGroups.isGroup(node) || node.is("&", 2)) {
      return node.mapParts(part -> daughter(part, mother));
    }
    if (node.kind() == Node.Kind.COMPOUND && node.name().equals("unknown")) {
      return node.mapParts(part -> categories(part, Name.Use.MENTIONS));
    }
    if (UgTerminals.isTerminal(node)) {
      return node;
    }
    return categories(node, bareName(node).equals(mother) ? Name.Use.MENTIONS : Name.Use.NEEDS);
  }

  /** Resolves a category with its features and gaps, or a list of them. */
  private Node categories(Node node, Name.Use use) {
    if (node.isClosedList()) {
      return node.mapParts(part -> categories(part, use));
    }
    if (node.is("/", 2) || node.is("//", 2)) {
      return node.withParts(
          List.of(categories(node.part(0), use), categories(node.part(1), Name.Use.MENTIONS)));
    }
    if (node.is(":", 2)) {
      return node.withParts(List.of(categories(node.part(0), use), value(node.part(1))));
    }
    if (!node.isText()) {
      return node;
    }
    String qualifier = namespaces.qualifier(Name.category(node.name()), use, node.place());
    return new Node(node.kind(), node.name() + qualifier, node.place());
  }

  private Node value(Node node) {
    return node.is(":", 2) && node.part(1).isClosedList()
        ? categories(node, Name.Use.MENTIONS)
        : node.mapParts(this::value);
  }

  private static String bareName(Node category) {
    Node node = GapThreads.withoutSlash(category);
    return (node.is(":", 2) ? node.part(0) : node).name();
  }

  private static Node replace(Node node, List<Integer> positions, UnaryOperator<Node> change) {
    return node.withParts(
        IntStream.range(0, node.parts().size())
            .mapToObj(i -> positions.contains(i) ? change.apply(node.part(i)) : node.part(i))
            .toList());
  }
}
