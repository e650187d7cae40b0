package org.unilr.internal.grammar.notation.ug;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.notation.prolog.NodeValues;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.FunctorTable;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/** Collects what a {@code .ug} grammar declares about the functors of its meanings. */
final class UgSemantics {
  static final List<String> DECLARATIONS =
      List.of(
          "functors(Kinds, Names)",
          "implies(Verbs, IfSo, IfNot)",
          "implies_act(Verbs, IfSo, IfNot)",
          "refers(Pronouns, Categories, Exceptions)",
          "role(Labels, Role)",
          "fragment_meaning(Categories, Function)");

  /** Released grammars use these names, as they use {@code logic} for {@code functors}. */
  private static final Map<String, List<FunctorKind>> KINDS_BY_OLDER_NAME =
      Map.ofEntries(
          entry("asks", List.of(FunctorKind.GENERALIZES)),
          entry("asserts", List.of(FunctorKind.MARKS)),
          entry("collection", List.of(FunctorKind.COLLECTIVE)),
          entry("completes", List.of(FunctorKind.UNCERTAIN)),
          entry("dependent", List.of(FunctorKind.UNIVERSAL, FunctorKind.EXISTENTIAL)),
          entry("earlier", List.of(FunctorKind.PRECEDES)),
          entry("excepts", List.of(FunctorKind.CONDITIONS, FunctorKind.NEGATES)),
          entry("hedges", List.of(FunctorKind.SUSPENDS)),
          entry("impersonal", List.of(FunctorKind.EMPTY)),
          entry("nears", List.of(FunctorKind.STRENGTHENS)),
          entry("plural", List.of(FunctorKind.COUNTS)),
          entry("reciprocal", List.of(FunctorKind.COLLECTIVE)),
          entry("standard", List.of(FunctorKind.COMPARES)),
          entry("substitute", List.of(FunctorKind.ELIDED)),
          entry("times", List.of(FunctorKind.DATES)),
          entry("triggers", List.of(FunctorKind.CONDITIONS, FunctorKind.ACCOMPANIES)),
          entry("unsaid", List.of(FunctorKind.EXISTENTIAL)));

  private final NodeValues values;
  private final List<Semantics.FragmentMeaning> fragmentMeanings = new ArrayList<>();
  private final Map<FunctorKind, Set<String>> functors = new EnumMap<>(FunctorKind.class);
  private final Map<String, Semantics.Implication> implications = new HashMap<>();
  private final Map<String, Semantics.Implication> actImplications = new HashMap<>();
  private final Map<String, Semantics.Antecedents> antecedents = new HashMap<>();
  private final Map<String, String> roleByLabel = new HashMap<>();

  UgSemantics(NodeValues values) {
    this.values = values;
  }

  /** Tells whether a declaration is one of these, and takes it if so. */
  boolean declare(Node node) {
    switch (node.name() + "/" + node.parts().size()) {
      case "functors/2", "logic/2" -> {
        for (Node written : node.part(0).oneOrMany()) {
          for (FunctorKind kind : kinds(written)) {
            functors
                .computeIfAbsent(kind, key -> new LinkedHashSet<>())
                .addAll(node.part(1).names());
          }
        }
      }
      case "implies/3" -> implies(node, implications);
      case "implies_act/3" -> implies(node, actImplications);
      case "refers/3" -> refers(node);
      case "role/2" ->
          node.part(0)
              .names()
              .forEach(label -> roleByLabel.put(label, node.part(1).text("a role")));
      case "fragment_meaning/2" ->
          node.part(0)
              .oneOrMany()
              .forEach(
                  phrase ->
                      fragmentMeanings.add(
                          new Semantics.FragmentMeaning(
                              values.category(phrase), values.value(node.part(1)))));
      default -> {
        return false;
      }
    }
    return true;
  }

  private static List<FunctorKind> kinds(Node name) {
    List<FunctorKind> renamed = KINDS_BY_OLDER_NAME.get(name.text("a name"));
    return renamed != null
        ? renamed
        : List.of(choice(name, FunctorKind.values(), FunctorKind::written));
  }

  private static void implies(Node node, Map<String, Semantics.Implication> table) {
    Semantics.Implication implication =
        new Semantics.Implication(
            choice(node.part(1), Truth.values(), Truth::written),
            choice(node.part(2), Truth.values(), Truth::written));
    node.part(0).names().forEach(verb -> table.put(verb, implication));
  }

  /** An exception is a category, or a lemma in double quotes. */
  private void refers(Node node) {
    Map<Boolean, List<Node>> exceptions =
        node.part(2).oneOrMany().stream()
            .collect(Collectors.partitioningBy(exception -> exception.kind() == Node.Kind.STRING));
    Semantics.Antecedents allowed =
        new Semantics.Antecedents(
            node.part(1).oneOrMany().stream().map(values::category).toList(),
            requireNonNull(exceptions.get(false)).stream().map(values::category).toList(),
            requireNonNull(exceptions.get(true)).stream()
                .map(Node::name)
                .collect(Collectors.toSet()));
    node.part(0).names().forEach(pronoun -> antecedents.put(pronoun, allowed));
  }

  static <T> T choice(Node node, T[] options, Function<T, String> written) {
    List<String> known = Arrays.stream(options).map(written).toList();
    String name = node.text("a name");
    if (!known.contains(name)) {
      throw node.error(
          Words.quoted(name) + " cannot stand here",
          Spelling.hint(name, known, "write one of: " + String.join(", ", known)));
    }
    return options[known.indexOf(name)];
  }

  Semantics build() {
    return new Semantics(
        new FunctorTable(functors),
        implications,
        actImplications,
        antecedents,
        roleByLabel,
        fragmentMeanings);
  }
}
