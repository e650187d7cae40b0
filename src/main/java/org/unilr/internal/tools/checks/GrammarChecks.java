package org.unilr.internal.tools.checks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.diagnose.completion.RuleGraph;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.diagnostic.Diagnostic;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/** Finds what is allowed in a grammar but is likely to be a mistake. */
public final class GrammarChecks {
  /** NLTK allows as much. */
  private static final double PROBABILITY_TOLERANCE = 0.01;

  private final Grammar grammar;
  private final List<Integer> rules;
  private final Map<String, List<Rule>> rulesByCategory = new LinkedHashMap<>();
  private final Warnings warnings = new Warnings();

  private GrammarChecks(Grammar grammar) {
    this.grammar = grammar;
    rules =
        IntStream.range(Grammar.TOP + 1, grammar.rules().size())
            .filter(rule -> !grammar.isDormant(rule))
            .boxed()
            .toList();
    for (int index : rules) {
      Rule rule = grammar.rule(index);
      rulesByCategory.computeIfAbsent(rule.mother().name(), name -> new ArrayList<>()).add(rule);
    }
  }

  public static List<Diagnostic> warnings(EncodedGrammar encoded, boolean all) {
    GrammarChecks checks = new GrammarChecks(encoded.grammar());
    ExtensionChecks.report(encoded.grammar(), checks.warnings);
    checks.undefinedCategories();
    checks.misspeltFeatures();
    checks.rules.stream().map(encoded.grammar()::rule).forEach(checks::oddities);
    checks.uselessRules(new RuleGraph(encoded));
    checks.probabilities();
    new UnusedValues(encoded.grammar()).report(checks.warnings);
    PatternChecks.report(encoded.grammar(), checks.warnings);
    SlotRivalry.report(encoded.grammar(), checks.warnings);
    return checks.warnings.summedUp(all);
  }

  private void undefinedCategories() {
    Set<String> seen = new HashSet<>(rulesByCategory.keySet());
    for (int rule : rules) {
      for (Category use : grammar.rule(rule).daughterCategories()) {
        if (seen.add(use.name())) {
          warnings.add(
              "categories have no rules",
              use.place(),
              "category " + Words.quoted(use.name()) + " has no rules",
              () ->
                  use.isQuoted() && grammar.notation() == Notation.UG
                      ? use.asWordHint()
                      : Spelling.hint(
                          use.name(),
                          rulesByCategory.keySet(),
                          "give it a rule or an entry; a word goes in quotes"));
        }
      }
    }
  }

  /**
   * A feature that is written in one place constrains nothing. Near a common name, it is a slip.
   */
  private void misspeltFeatures() {
    Map<String, Set<Place>> placesByFeature = new LinkedHashMap<>();
    for (int rule : grammar.notation() == Notation.DCG ? List.<Integer>of() : rules) {
      for (Category category : grammar.rule(rule).categories()) {
        Values.walk(
            category.asValue(), part -> noteFeatures(part, category.place(), placesByFeature));
      }
    }
    placesByFeature.forEach(
        (feature, places) -> {
          List<String> commoner =
              places.size() > 2
                  ? List.of()
                  : placesByFeature.entrySet().stream()
                      .filter(other -> other.getValue().size() > places.size())
                      .map(Map.Entry::getKey)
                      .toList();
          if (feature.length() > 1 && !new Spelling(commoner).near(feature).isEmpty()) {
            warnings.add(
                "features look misspelt",
                places.iterator().next().find(feature),
                "feature " + Words.quoted(feature) + " looks misspelt",
                () -> Spelling.hint(feature, commoner, ""));
          }
        });
  }

  private static void noteFeatures(
      Value value, Place place, Map<String, Set<Place>> placesByFeature) {
    if (value instanceof Structure structure) {
      for (String feature : structure.features().keySet()) {
        placesByFeature.computeIfAbsent(feature, name -> new LinkedHashSet<>()).add(place);
      }
    }
  }

  private void oddities(Rule rule) {
    Map<Variable, Integer> uses = rule.occurrences();
    if (grammar.notation() == Notation.UG) {
      // A variable's other use may be in an optional daughter that this rule is without.
      uses.replaceAll(
          (variable, count) -> count == 1 && isWrittenTwice(variable, rule) ? 2 : count);
    }

    for (Daughter daughter : rule.daughters()) {
      if (daughter.element() instanceof Terminal word
          && word.capture() == null
          && "".equals(word.word())) {
        warnings.add(
            "rules have an empty word",
            rule.place(),
            "an empty string is a word that no token matches",
            () ->
                grammar.notation() == Notation.NLTK
                    ? "for an empty rule, write nothing after the arrow"
                    : "for an empty rule, write []");
      }
    }
    for (Category category : rule.categories()) {
      Values.forEachVariable(
          category.asValue(), variable -> warnIfLone(variable, category.place(), uses));
    }
    for (SemanticRule meaning : rule.meanings()) {
      for (Value pattern : meaning.patterns()) {
        Values.forEachVariable(pattern, variable -> warnIfLone(variable, meaning.place(), uses));
      }
    }
  }

  private static boolean isWrittenTwice(Variable variable, Rule rule) {
    return rule.place().text().split("\\b" + Pattern.quote(variable.name()) + "\\b", -1).length > 2;
  }

  /** Variables that a macro or a shorthand made have an instance in their names. */
  private void warnIfLone(Variable variable, Place place, Map<Variable, Integer> uses) {
    String name = variable.name();
    if (uses.getOrDefault(variable, 0) == 1
        && name.indexOf(Variable.INSTANCE) < 0
        && !name.matches("\\??_.*|@.*")
        && place.text().contains(name)) {
      warnings.add(
          "variables are used once",
          place.find(name),
          "variable " + name + " is used once, so it constrains nothing",
          () ->
              Spelling.hint(
                  name,
                  uses.keySet().stream()
                      .map(Variable::name)
                      .filter(other -> name.length() > 2)
                      .toList(),
                  grammar.notation() == Notation.NLTK
                      ? "if that is meant, leave the feature out"
                      : "if that is meant, write _"));
    }
  }

  private void uselessRules(RuleGraph graph) {
    BitSet productive = graph.deriving(false);
    BitSet reachable = graph.reachable();
    BitSet cyclic = graph.cyclic();
    Set<String> reachedCategories = reachedCategories();
    for (int index : rules) {
      Rule rule = grammar.rule(index);
      String category = Words.quoted(rule.mother().name());
      if (!reachedCategories.contains(rule.mother().name())) {
        // A learned grammar keeps its original's whole lexicon.
        if (grammar.declarations().original() == null && !isInModule(rule.place())) {
          warnings.add(
              "categories are unreachable",
              requireNonNull(rulesByCategory.get(rule.mother().name())).get(0).mother().place(),
              "category " + category + " is unreachable from the start category",
              () ->
                  "use it in a rule, or remove it; the start category is "
                      + Words.quoted(grammar.start().name())
                      + ", and --start names another");
        }
      } else if (!productive.get(index)) {
        unproductive(index, graph, productive);
      } else if (!reachable.get(index)
          && !isInModule(rule.place())
          && !(rule.isLexical() && grammar.declarations().original() != null)) {
        warnings.add(
            "rules can never apply",
            rule.place(),
            "this rule can never apply: no rule takes its " + category,
            () -> "compare its left side's features with those that other rules ask for");
      } else if (cyclic.get(index) && grammar.declarations().goals() == null) {
        warnings.add(
            "rules are on cycles",
            rule.place(),
            "this rule is on a cycle: " + category + " can derive itself over the same words",
            () ->
                "parses that repeat a phrase are not counted; break the cycle with a feature or a"
                    + " word");
      }
    }
  }

  private boolean isInModule(Place place) {
    return grammar.declarations().files().modules().contains(place.source());
  }

  private Set<String> reachedCategories() {
    Set<String> reached = new HashSet<>(Set.of(grammar.start().name()));
    Deque<String> agenda = new ArrayDeque<>(reached);
    while (!agenda.isEmpty()) {
      rulesByCategory.getOrDefault(agenda.pop(), List.of()).stream()
          .flatMap(rule -> rule.daughterCategories().stream())
          .map(Category::name)
          .filter(reached::add)
          .forEach(agenda::add);
    }
    return reached;
  }

  private void unproductive(int index, RuleGraph graph, BitSet productive) {
    List<Daughter> daughters = grammar.rule(index).daughters();
    for (int i = 0; i < daughters.size(); i++) {
      int[] givers = graph.givers(index, i);
      if (daughters.get(i).element() instanceof Category daughter
          && rulesByCategory.containsKey(daughter.name())
          && !isInModule(daughter.place())
          && Arrays.stream(givers).noneMatch(productive::get)) {
        warnings.add(
            "rules can never apply",
            daughter.place(),
            "this rule can never apply: "
                + (givers.length == 0
                    ? "no rule gives a " + Words.quoted(daughter.name()) + " with these features"
                    : Words.quoted(daughter.name()) + " never comes down to words"),
            () ->
                givers.length == 0
                    ? "check the values of its features"
                    : "give it a rule that does not lead back here");
        return;
      }
    }
  }

  private void probabilities() {
    if (grammar.notation() != Notation.NLTK
        || !grammar.sources().get(0).name().toLowerCase(Locale.ROOT).endsWith(".pcfg")
        || grammar.declarations().original() != null) {
      return;
    }
    rulesByCategory.forEach(
        (category, own) -> {
          double sum = own.stream().mapToDouble(rule -> Math.exp(rule.weight())).sum();
          if (Math.abs(sum - 1) > PROBABILITY_TOLERANCE) {
            warnings.add(
                "categories have probabilities that do not sum to one",
                own.get(0).mother().place(),
                String.format(
                    Locale.ROOT,
                    "the probabilities of %s sum to %.4g, not to one",
                    Words.quoted(category),
                    sum),
                () -> "divide each by that sum");
          }
        });
  }
}
