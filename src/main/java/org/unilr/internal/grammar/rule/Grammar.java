package org.unilr.internal.grammar.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.jcas.cas.TOP;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.NltkPrinter;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.StandardPrinter;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.support.diagnostic.Source;

/**
 * A whole grammar, with macros, includes and shorthands expanded.
 *
 * @param rules rules and lexical entries; rule {@link #TOP} rewrites to the start category
 * @param sources every file that was read
 */
public record Grammar(
    Notation notation, List<Rule> rules, Declarations declarations, List<Source> sources) {

  /** The index of the rule above the start category. */
  public static final int TOP = 0;

  static final String TOP_NAME = "$top";

  public static Grammar of(
      Notation notation,
      Category start,
      List<Rule> rules,
      Declarations declarations,
      List<Source> sources) {
    List<Rule> all = new ArrayList<>(rules.size() + 1);
    Category top = new Category(TOP_NAME, Map.of(), start.place());
    all.add(new Rule(top, List.of(new Daughter(start)), start.place()));
    all.addAll(rules);
    return new Grammar(notation, List.copyOf(all), declarations, List.copyOf(sources));
  }

  public Rule rule(int index) {
    return rules.get(index);
  }

  /** Prints a value in this grammar's notation. */
  public String print(Value value) {
    return printer().apply(value);
  }

  /** Returns what prints several values, in which one variable has one name. */
  public Function<Value, String> printer() {
    Declarations.Dcg dcg = declarations.dcg();
    return notation == Notation.NLTK
        ? NltkPrinter::print
        : dcg != null ? new StandardPrinter(dcg.operators())::text : new PrologPrinter()::text;
  }

  public Category start() {
    return rule(TOP).categoryAt(1);
  }

  /** Tells whether a rule takes no part in parsing, because learned rules stand for it. */
  public boolean isDormant(int index) {
    Declarations.Original original = declarations.original();
    return original != null && index > TOP && index <= original.dormantRules();
  }

  public List<Rule> activeRules() {
    return IntStream.range(0, rules.size())
        .filter(index -> !isDormant(index))
        .mapToObj(rules::get)
        .toList();
  }

  public boolean hasSemanticRules() {
    return rules.stream().anyMatch(rule -> !rule.meanings().isEmpty());
  }

  /** Tells whether the grammar marks heads, so that its parses have dependency trees. */
  public boolean hasHeads() {
    return rules.stream().flatMap(rule -> rule.daughters().stream()).anyMatch(Daughter::isHead);
  }

  /**
   * Returns the dependency labels that the rules declare, behind the one for an unknown relation.
   */
  public List<String> relations() {
    Stream<String> declared =
        rules.stream()
            .flatMap(rule -> rule.daughters().stream())
            .filter(daughter -> !daughter.isHead())
            .flatMap(daughter -> daughter.relations().stream())
            .sorted();
    return Stream.concat(Stream.of(Rule.UNKNOWN_LABEL), declared).distinct().toList();
  }

  /** Tells whether any terminal looks at a property of tokens. */
  public boolean looksAt(Terminal.Property property) {
    return rules.stream()
        .flatMap(rule -> rule.daughters().stream())
        .anyMatch(daughter -> daughter.element() instanceof Terminal t && t.looksAt(property));
  }

  /** Returns what trees call a rule's phrases, or an empty text if they leave them out. */
  public String labelOf(Rule rule) {
    Category mother = rule.mother();
    for (Declarations.Label label : declarations.labels()) {
      if (mother.fits(label.pattern())) {
        return label.text();
      }
    }
    String ofCover =
        FragmentGrammar.isCover(this) ? FragmentGrammar.LABELS.get(mother.name()) : null;
    return ofCover != null ? ofCover : mother.writtenName();
  }

  /** Returns the grammar without the rules that it holds in reserve, or null if there are none. */
  public @Nullable Grammar withoutReserve() {
    return part(rule -> !isInReserve(rule));
  }

  /**
   * Returns the rules outside the reserve, and all entries, unless they have a negative weight. It
   * is null if there is no reserve.
   */
  public @Nullable Grammar plain() {
    return part(rule -> rule.weight() >= 0 && (rule.isLexical() || !isInReserve(rule)));
  }

  private boolean isInReserve(Rule rule) {
    return declarations.files().reserve().contains(rule.place().source())
        || (rule.origin() != null && usesReserve(rule.origin()));
  }

  private boolean usesReserve(Origin origin) {
    return !origin.isLeaf()
        && (isInReserve(rule(origin.rule()))
            || origin.parts().stream().anyMatch(this::usesReserve));
  }

  /**
   * The dormant rules of a learned grammar all stay, since its derivations name them by their
   * numbers.
   */
  private @Nullable Grammar part(Predicate<Rule> keeps) {
    return rules.stream().noneMatch(this::isInReserve) || FragmentGrammar.isCover(this)
        ? null
        : of(
            notation,
            start(),
            IntStream.range(TOP + 1, rules.size())
                .filter(index -> isDormant(index) || keeps.test(rule(index)))
                .mapToObj(this::rule)
                .toList(),
            declarations,
            sources);
  }

  /** Tells whether the weights are the logarithms of probabilities. */
  public boolean hasProbabilities() {
    return notation == Notation.NLTK && rules.stream().anyMatch(rule -> rule.weight() != 0);
  }
}
