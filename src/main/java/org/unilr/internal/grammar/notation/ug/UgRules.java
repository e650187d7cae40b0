package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.notation.prolog.NodeValues;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/** Collects the rules of a {@code .ug} grammar, and completes them once all is declared. */
final class UgRules {
  private static final String RULE_HINT =
      "a rule looks like: s => [np:[agr=A], \"word\", vp:[agr=A]].";

  private static final String ANY_RULE = "_";

  /** A rule as it stands in its file. Its name is qualified if that is private. */
  private record Written(
      Rule rule,
      List<GapThreads.Slash> slashes,
      List<Node> meanings,
      @Nullable Node derivation,
      @Nullable ChosenMeanings chosen) {}

  private final NodeValues values;
  private final FeatureDeclarations features;
  private final GapThreads threads;
  private final Namespaces namespaces;
  private final List<Written> written = new ArrayList<>();
  private final DaughterGroups groups = new DaughterGroups(this::add);
  private @Nullable Category firstMother;

  /** Whether an included module is being read, whose rules are never the first. */
  boolean inModule;

  private final Map<String, List<Node>> meaningsByRuleName = new LinkedHashMap<>();
  private final Map<String, Double> weightByRuleName = new HashMap<>();

  /** Further labels, by the name of a rule and a daughter's first label. */
  private final Map<List<String>, List<String>> furtherLabels = new HashMap<>();

  private final Map<String, Place> mentionByRuleName = new LinkedHashMap<>();

  UgRules(
      NodeValues values, FeatureDeclarations features, GapThreads threads, Namespaces namespaces) {
    this.namespaces = namespaces;
    this.values = values;
    this.features = features;
    this.threads = threads;
  }

  /** Adds a rule or a semantic rule, and returns false for any other clause. */
  boolean add(Node clause) {
    Deque<Node> meanings = new ArrayDeque<>();
    Node derivation = clause.is("from", 2) ? clause.part(1) : null;
    Node rule = derivation == null ? clause : clause.part(0);
    while (rule.is("means", 2)) {
      meanings.addFirst(rule.part(1));
      rule = rule.part(0);
    }
    if (rule.kind() == Node.Kind.ATOM && !meanings.isEmpty()) {
      meaningsByRuleName.computeIfAbsent(mention(rule), name -> new ArrayList<>()).addAll(meanings);
      return true;
    }
    String name = rule.is("::", 2) ? nameOf(rule.part(0), Name.Use.DEFINES) : "";
    Node sides = rule.is("::", 2) ? rule.part(1) : rule;
    if (sides.is("-->", 2) || sides.is("->", 2)) {
      throw sides.error("a rule's arrow is '=>'", RULE_HINT);
    }
    if (sides.is("=>", 2)) {
      add(name, sides, List.copyOf(meanings), derivation, clause.place());
    }
    return sides.is("=>", 2);
  }

  private void add(
      String name, Node sides, List<Node> meanings, @Nullable Node derivation, Place place) {
    if (!sides.part(1).isClosedList()) {
      throw sides.part(1).error("the right side of a rule is a list", RULE_HINT);
    }
    Category mother = values.category(GapThreads.withoutSlash(sides.part(0)));
    firstMother = firstMother == null && !inModule ? mother : firstMother;
    Rule bare = new Rule(name, mother, List.of(), List.of(), 0, place);
    GapThreads.Slash slash = threads.slashOf(sides.part(0));
    List<Node> nodes = sides.part(1).parts();
    if (nodes.stream().allMatch(node -> DaughterGroups.isPlain(node, nodes.size() == 1))) {
      List<GapThreads.Slash> slashes = new ArrayList<>(List.of(slash));
      written.add(
          new Written(withDaughters(bare, nodes, slashes), slashes, meanings, derivation, null));
      return;
    }
    for (List<DaughterGroups.Choice> row : groups.spellOut(nodes)) {
      List<GapThreads.Slash> slashes = new ArrayList<>(List.of(slash));
      Rule chosen =
          withDaughters(
              bare, row.stream().flatMap(choice -> choice.daughters().stream()).toList(), slashes);
      written.add(
          new Written(chosen, slashes, meanings, derivation, chosenMeanings(bare, nodes, row)));
    }
  }

  private Rule withDaughters(Rule bare, List<Node> nodes, List<GapThreads.Slash> slashes) {
    List<Daughter> daughters = new ArrayList<>();
    for (Node node : nodes) {
      for (Daughter daughter : daughters(node)) {
        daughters.add(daughter);
        slashes.add(
            daughter.element() instanceof Terminal
                ? GapThreads.Slash.NONE
                : threads.slashOf(DaughterGroups.unlabelled(node)));
      }
    }
    if (daughters.stream().filter(Daughter::isHead).count() > 1) {
      throw new InvalidInputException(
          nodes.get(0).place().through(nodes.get(nodes.size() - 1).place()),
          "this rule has two heads",
          "give one of them a dependency label");
    }
    return bare.withSides(bare.mother(), daughters);
  }

  /** Returns one daughter, or several for a string with spaces. */
  private List<Daughter> daughters(Node labelled) {
    Node node = DaughterGroups.unlabelled(labelled);
    List<String> relations = labelled.is("=", 2) ? relations(labelled.part(0)) : List.of();
    if (!UgTerminals.isTerminal(node)) {
      return List.of(new Daughter(values.category(GapThreads.withoutSlash(node)), relations));
    }
    List<Daughter> words = new ArrayList<>();
    for (Terminal terminal : UgTerminals.read(node, values)) {
      words.add(new Daughter(terminal, relations));
      relations = relations.contains(Daughter.HEAD) ? List.of("flat") : relations;
    }
    return words;
  }

  private ChosenMeanings chosenMeanings(
      Rule bare, List<Node> nodes, List<DaughterGroups.Choice> row) {
    List<Daughter> seen = new ArrayList<>();
    List<Value> meanings = new ArrayList<>();
    List<Value> slots = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      int first = slots.size();
      List<Value> parts = new ArrayList<>();
      for (Node part : row.get(i).daughters()) {
        daughters(part).forEach(daughter -> slots.add(values.freshVariable()));
        parts.add(slots.get(slots.size() - 1));
      }
      if (DaughterGroups.isPlain(node, false)) {
        seen.addAll(daughters(node));
        meanings.addAll(slots.subList(first, slots.size()));
      } else {
        seen.add(
            new Daughter(
                DaughterGroups.hasPhrase(node)
                    ? new Category("(...)", Map.of(), node.place())
                    : Terminal.literal("..."),
                node.is("=", 2) ? relations(node.part(0)) : List.of()));
        meanings.add(row.get(i).meaning().apply(parts));
      }
    }
    return new ChosenMeanings(bare.withSides(bare.mother(), seen), meanings, slots);
  }

  Collection<Category> hiddenCategories() {
    return groups.hidden();
  }

  /** Tells whether some rule has a category as a daughter, and none has it as its left side. */
  boolean lacks(String category) {
    return written.stream().noneMatch(rule -> rule.rule.mother().name().equals(category))
        && written.stream()
            .flatMap(rule -> rule.rule.daughterCategories().stream())
            .anyMatch(daughter -> daughter.name().equals(category));
  }

  /** A name may have arguments, so that a macro can give each of its rules its own. */
  private String nameOf(Node name, Name.Use use) {
    String qualifier =
        namespaces.qualifier(new Name(Name.Kind.RULE, name.name()), use, name.place());
    if (name.isText()) {
      return name.name() + qualifier;
    }
    Value value = values.value(name);
    if (!Values.isGround(value)) {
      throw name.error(
          "expected the name of the rule",
          "a name looks like clause or passive(np), without variables");
    }
    return PrologPrinter.print(value) + qualifier;
  }

  /** Returns the name of a rule that must exist once all is read. */
  private String mention(Node node) {
    String name = nameOf(node, Name.Use.MENTIONS);
    mentionByRuleName.put(name, node.place());
    return name;
  }

  void declareWeight(Node names, Node weight) {
    double value =
        weight.weight("a negative weight puts a rule's parses last: :- weight(rare_rule, -2.5).");
    for (Node name : names.oneOrMany()) {
      weightByRuleName.put(mention(name), value);
    }
  }

  void declareRelations(Node declaration) {
    for (Node name : declaration.part(0).oneOrMany()) {
      boolean isAny = name.kind() == Node.Kind.VARIABLE;
      furtherLabels
          .computeIfAbsent(
              List.of(isAny ? ANY_RULE : mention(name), relations(declaration.part(1)).get(0)),
              key -> new ArrayList<>())
          .addAll(relations(declaration.part(2)));
    }
  }

  private Daughter withFurtherLabels(Daughter daughter, String rule) {
    if (daughter.relations().isEmpty() || furtherLabels.isEmpty()) {
      return daughter;
    }
    Set<String> labels = new LinkedHashSet<>(daughter.relations());
    for (String name : List.of(rule, ANY_RULE)) {
      labels.addAll(
          furtherLabels.getOrDefault(List.of(name, daughter.relations().get(0)), List.of()));
    }
    return new Daughter(daughter.element(), List.copyOf(labels));
  }

  private static List<String> relations(Node labels) {
    return labels.oneOrMany().stream()
        .flatMap(label -> label.operands(";").stream())
        .map(
            label ->
                label.is(":", 2)
                    ? label.part(0).text("a label") + ":" + label.part(1).text("a subtype")
                    : label.text("'head' or a dependency label"))
        .toList();
  }

  boolean isEmpty() {
    return written.isEmpty();
  }

  /** Returns the first rule's left side, as it was written. */
  Category firstMother() {
    return firstMother != null ? firstMother : written.get(0).rule.mother();
  }

  /** Returns the rules with their meanings, inherited and default features, and gap lists. */
  List<Rule> complete(Errors errors, @Nullable Specialization specialization) {
    UgMeanings reader = new UgMeanings(values, features);
    List<Rule> rules = new ArrayList<>();
    for (Written rule : written) {
      Consumer<Rule> add = done -> rules.add(derived(done, rule.derivation, specialization));
      errors.attempt(() -> complete(rule, reader).ifPresent(add));
    }
    return rules;
  }

  /**
   * Reports the names that declarations mention and no rule has.
   *
   * @param isExtension whether the grammar is a user's, which may include a shipped one only in
   *     part
   */
  void checkNames(Errors errors, boolean isExtension) {
    Set<String> names = written.stream().map(rule -> rule.rule.name()).collect(Collectors.toSet());
    mentionByRuleName.forEach(
        (name, place) -> {
          if (!names.contains(name)
              && !(isExtension && PublicNames.isShipped(place.outermost().source()))) {
            errors.add(
                place,
                "there is no rule named " + Words.quoted(name),
                Spelling.hint(name, names, "name a rule like this: clause :: s => [np, vp]."));
          }
        });
  }

  private static Rule derived(
      Rule rule, @Nullable Node derivation, @Nullable Specialization specialization) {
    if (derivation != null && specialization == null) {
      throw derivation.error(
          "only a learned grammar's rules have derivations",
          "name its original: :- specializes(\"original.ug\").");
    }
    return derivation == null || specialization == null
        ? rule
        : specialization.derived(rule, derivation);
  }

  /** A choice of daughters that none of the meanings fits is no rule. */
  private Optional<Rule> complete(Written source, UgMeanings reader) {
    Rule rule =
        source.rule.withSides(
            source.rule.mother(),
            source.rule.daughters().stream()
                .map(daughter -> withFurtherLabels(daughter, source.rule.name()))
                .toList());
    rule.categories().forEach(features::check);
    source.slashes.forEach(slash -> slash.gaps().forEach(features::check));
    List<SemanticRule> meanings = new ArrayList<>();
    Rule seen = source.chosen == null ? rule : source.chosen.written();
    source.meanings.forEach(meaning -> meanings.addAll(reader.read(meaning, seen)));
    for (Node meaning : meaningsByRuleName.getOrDefault(rule.name(), List.of())) {
      meanings.addAll(reader.read(UgMeanings.apart(meaning), seen));
    }
    List<SemanticRule> chosen = source.chosen == null ? meanings : source.chosen.of(meanings);
    return chosen.isEmpty() && !meanings.isEmpty()
        ? Optional.empty()
        : Optional.of(
            threads
                .thread(features.complete(rule), source.slashes)
                .withName(Category.unqualified(rule.name()))
                .withMeanings(chosen)
                .withWeight(weightByRuleName.getOrDefault(rule.name(), 0.0)));
  }
}
