package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Element;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Habits;
import org.unilr.internal.grammar.rule.Origin;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.RuleKeys;
import org.unilr.internal.grammar.rule.Scoring;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Words;

/** Joins the rules of a learned grammar to the grammar that it specializes. */
final class Specialization {
  /**
   * {@code E_2} is a second variable named E. Meanings then have the names that they have under the
   * original.
   */
  static final String BEFORE_NUMBER = "_";

  private static final String HINT = "if the original grammar has changed, run 'unilr learn' again";

  private final Grammar original;
  private final Declarations.Reference reference;

  /** The rule above the start category, and then those that derivations name. */
  private final List<Rule> dormant;

  private final RuleKeys keys;
  private final Map<String, String> kindByWord = new HashMap<>();
  private final List<Habits.Never> nevers = new ArrayList<>();

  Specialization(Grammar original, Declarations.Reference reference) {

    this.original = original;
    this.reference = reference;
    dormant = original.rules().stream().filter(rule -> !rule.isLexical()).toList();
    keys = new RuleKeys(dormant);
  }

  /** Records {@code word_kind}, {@code never_starts} or {@code never_ends}. */
  void declare(Node habit) {
    List<String> names = habit.part(habit.parts().size() - 1).names();
    if (habit.name().equals("word_kind")) {
      names.forEach(word -> kindByWord.put(word, habit.part(0).text("a kind")));
    } else {
      nevers.add(
          new Habits.Never(
              habit.name().equals("never_starts"),
              side(habit.part(0)),
              side(habit.part(1)),
              names));
    }
  }

  private static Habits.Side side(Node node) {
    return node.kind() == Node.Kind.VARIABLE
        ? Habits.Side.ANY
        : new Habits.Side(node.kind() == Node.Kind.STRING, node.text("a word, a kind or _"));
  }

  /**
   * Gives a rule the derivation that follows {@code from}, and that derivation's weight. If a later
   * release has changed the shipped rules behind it, the rule stands for itself.
   */
  Rule derived(Rule rule, Node derivation) {
    Deque<Daughter> leaves = new ArrayDeque<>(rule.daughters());
    Origin origin = read(derivation, rule.mother(), leaves);
    if (origin == null || origin.isLeaf() || !leaves.isEmpty()) {
      if (PublicNames.isShipped(original.sources().get(0))) {
        return withOriginalNames(rule);
      }
      throw derivation.error("this derivation does not fit " + rule.outline(), HINT);
    }
    return withOriginalNames(rule).withOrigin(origin).withWeight(rule.weight() + weight(origin));
  }

  private static Rule withOriginalNames(Rule rule) {
    Set<Variable> inSyntax = rule.withMeanings(List.of()).occurrences().keySet();
    UnaryOperator<Value> rename =
        part ->
            Values.substitute(
                part, variable -> inSyntax.contains(variable) ? variable : originalOf(variable));
    return rule.withMeanings(rule.meanings().stream().map(meaning -> meaning.map(rename)).toList());
  }

  private static Variable originalOf(Variable variable) {
    String separator = "(?<=.)" + BEFORE_NUMBER + "(?=\\d+$)";
    return new Variable(variable.name().replaceFirst(separator, "" + Variable.INSTANCE));
  }

  private double weight(Origin origin) {
    return origin.isLeaf()
        ? 0
        : dormant.get(origin.rule()).weight()
            + origin.parts().stream().mapToDouble(this::weight).sum();
  }

  private @Nullable Origin read(Node node, Element expected, Deque<Daughter> leaves) {
    if (node.kind() == Node.Kind.VARIABLE) {
      Daughter leaf = leaves.poll();
      return leaf != null && describe(leaf.element()).equals(describe(expected))
          ? Origin.LEAF
          : null;
    }
    if (keys.candidates(node.name()).isEmpty()) {
      throw node.error("the original grammar has no rule " + Words.quoted(node.name()), HINT);
    }
    for (int index : keys.candidates(node.name())) {
      Rule rule = dormant.get(index);
      if (describe(rule.mother()).equals(describe(expected))
          && rule.daughters().size() == node.parts().size()
          && fitsBelow(node, rule)) {
        // An edited rule is known only by its name, and its namesakes may differ in no more than a
        // word.
        Deque<Daughter> rest = new ArrayDeque<>(leaves);
        List<Origin> parts = readParts(node, rule, rest);
        if (parts != null) {
          leaves.clear();
          leaves.addAll(rest);
          return new Origin(index, parts);
        }
      }
    }
    return null;
  }

  private @Nullable List<Origin> readParts(Node node, Rule rule, Deque<Daughter> leaves) {
    List<Origin> parts = new ArrayList<>();
    for (int i = 0; i < node.parts().size(); i++) {
      Origin part = read(node.part(i), rule.daughters().get(i).element(), leaves);
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    return parts;
  }

  private boolean fitsBelow(Node node, Rule rule) {
    return IntStream.range(0, node.parts().size())
        .allMatch(
            i ->
                node.part(i).kind() == Node.Kind.VARIABLE
                    || keys.candidates(node.part(i).name()).stream()
                        .anyMatch(
                            below ->
                                describe(dormant.get(below).mother())
                                    .equals(describe(rule.daughters().get(i).element()))));
  }

  private static String describe(Element element) {
    return element instanceof Category category ? category.name() : ((Terminal) element).describe();
  }

  /** Returns the learned rules with the original's lexicon and declarations. */
  Grammar join(
      List<Rule> learned,
      List<Source> sources,
      Declarations.@Nullable Reference model,
      Scoring.@Nullable Context context) {
    List<Rule> rules = new ArrayList<>(dormant);
    rules.addAll(learned);
    original.rules().stream().filter(Rule::isLexical).forEach(rules::add);
    Declarations declared = original.declarations();
    Declarations.Original base =
        new Declarations.Original(reference, dormant.size() - 1, new Habits(kindByWord, nevers));
    return new Grammar(
        original.notation(),
        List.copyOf(rules),
        declared.specialized(base, declared.scoring().replacing(model, context)),
        Stream.concat(sources.stream(), original.sources().stream()).toList());
  }
}
