package org.unilr.internal.grammar.notation.ug;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.notation.prolog.NodeValues;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.FactRules;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.rule.FunctorTable;
import org.unilr.internal.grammar.rule.ReferenceFile;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/** Collects what a {@code .ug} grammar declares about the functors of its meanings. */
final class UgSemantics {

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

  private final Function<Node, Location> files;
  private final List<WordList> eventNouns = new ArrayList<>();
  private final Map<FactRules.Evidence, Double> confidenceWeights =
      new EnumMap<>(FactRules.Evidence.class);
  private final Map<String, Semantics.Implication> thingImplications = new HashMap<>();
  private final Map<String, List<String>> standIns = new HashMap<>();
  private Map<String, Double> referenceWeights = Map.of();
  private Declarations.@Nullable Reference roleValues;

  UgSemantics(NodeValues values, Function<Node, Location> files) {
    this.values = values;
    this.files = files;
  }

  void addTo(DeclarationTable table) {
    table.addWhole("functors(Kinds, Names)", this::functors);
    table.addUnlisted("logic(Kinds, Names)", this::functors);
    table.addWhole("implies(Verbs, IfSo, IfNot)", node -> implies(node, implications));
    table.addWhole("implies_act(Verbs, IfSo, IfNot)", node -> implies(node, actImplications));
    table.addWhole("refers(Pronouns, Categories, Exceptions)", this::refers);
    table.add("role(Labels, Role)", this::role);
    table.add("fragment_meaning(Categories, Function)", this::fragmentMeaning);
    table.add(
        "role_values(Grammar)",
        file -> roleValues = new Declarations.Reference(files.apply(file), file.place()));
    table.add(
        "event_nouns(File)",
        file -> eventNouns.add(0, new WordList(files.apply(file).read(file.place()))));
    table.add("confidence(Evidence, Weight)", this::confidence);
    table.addWhole("implies_thing(Words, IfSo, IfNot)", node -> implies(node, thingImplications));
    table.add(
        "reference_model(File)",
        file -> referenceWeights = ReferenceFile.read(files.apply(file).read(file.place())));
    table.add(
        "stand_in(Types, Words)",
        (types, words) ->
            types
                .names()
                .forEach(
                    type ->
                        standIns
                            .computeIfAbsent(type, key -> new ArrayList<>())
                            .add(words.text("some words"))));
  }

  private void functors(Node node) {
    for (Node written : node.part(0).oneOrMany()) {
      for (FunctorKind kind : kinds(written)) {
        functors.computeIfAbsent(kind, key -> new LinkedHashSet<>()).addAll(node.part(1).names());
      }
    }
  }

  private void confidence(Node evidence, Node weight) {
    confidenceWeights.put(
        choice(evidence, FactRules.Evidence.values(), FactRules.Evidence::written),
        weight.weight("'unilr evaluate --facts' prints the weights that fit a treebank"));
  }

  private void role(Node labels, Node role) {
    labels.names().forEach(label -> roleByLabel.put(label, role.text("a role")));
  }

  private void fragmentMeaning(Node phrases, Node function) {
    for (Node phrase : phrases.oneOrMany()) {
      fragmentMeanings.add(
          new Semantics.FragmentMeaning(values.category(phrase), values.value(function)));
    }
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
    List<Category> entries = values.categories(node.part(1));
    List<Category> except = new ArrayList<>();
    Set<String> exceptWords = new HashSet<>();
    for (Node exception : node.part(2).oneOrMany()) {
      if (exception.kind() == Node.Kind.STRING) {
        exceptWords.add(exception.name());
      } else {
        except.add(values.category(exception));
      }
    }
    Semantics.Antecedents allowed = new Semantics.Antecedents(entries, except, exceptWords);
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
        fragmentMeanings,
        new FactRules(
            roleValues,
            eventNouns,
            confidenceWeights,
            thingImplications,
            referenceWeights,
            standIns));
  }
}
