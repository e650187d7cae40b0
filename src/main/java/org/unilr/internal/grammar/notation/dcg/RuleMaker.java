package org.unilr.internal.grammar.notation.dcg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.unilr.internal.grammar.goal.Bindings;
import org.unilr.internal.grammar.goal.Clause;
import org.unilr.internal.grammar.goal.PrologTerm;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.goal.PrologTerm.Var;
import org.unilr.internal.grammar.goal.RuleGoals;
import org.unilr.internal.grammar.notation.dcg.Unfolding.Variant;
import org.unilr.internal.grammar.notation.reading.Cursor;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;

/**
 * Makes the rules of a grammar from those of a DCG. Arguments become the features 1, 2, and so on.
 */
final class RuleMaker {
  private static final Limits LIMITS =
      new Limits(0, Limits.NONE, Limits.DEFAULT_FOREST_SIZE, 2 * Cursor.MOST_NESTING);

  final Map<String, Declarations.Label> labelByName = new LinkedHashMap<>();
  private final Map<String, Integer> firstArityByName = new HashMap<>();
  private final Map<String, String> labelByInstance;

  RuleMaker(Map<String, String> labelByInstance) {
    this.labelByInstance = labelByInstance;
  }

  /** Returns the rule without its goals. */
  Rule rule(Variant variant) {
    Place place = variant.rule().written().place();
    // A variable whose other use is in a goal is not a lone one.
    boolean keepsNames = variant.rule().body().steps().noneMatch(Body.Goal.class::isInstance);
    Category mother = category(variant.head(), keepsNames, place);
    List<Daughter> daughters = new ArrayList<>();
    for (Body.Step step : variant.steps()) {
      if (step instanceof Body.Phrase phrase) {
        daughters.add(new Daughter(category(phrase.term(), keepsNames, place)));
      } else if (step instanceof Body.Word) {
        daughters.add(new Daughter(terminal(step.term(), keepsNames, place)));
      } else if (step instanceof Body.Unknown) {
        throw new InvalidInputException(
            place,
            "this rule has a part that is neither a nonterminal nor a whole list of words",
            "a variable that stands for a word goes in brackets: [Word]; one for a nonterminal must"
                + " be an argument that each caller spells out");
      }
    }
    return new Rule(mother, daughters, place);
  }

  private static Terminal terminal(PrologTerm word, boolean keepsNames, Place place) {
    Value value = value(word, keepsNames, place);
    if (value instanceof Compound) {
      throw new InvalidInputException(
          Objects.requireNonNullElse(((Struct) word).place(), place),
          "expected a word",
          "a token is an atom or a number, never a term with arguments");
    }
    return value instanceof Atom atom
        ? Terminal.literal(atom.name())
        : new Terminal(null, List.of(), null, value);
  }

  private static Value value(PrologTerm term, boolean keepsNames, Place place) {
    try {
      return new Bindings(Budget.uninterruptible(LIMITS)).written(term, keepsNames);
    } catch (LimitException e) {
      throw new InvalidInputException(
          place,
          e.getMessage().replace(" (maxTermDepth)", ""),
          "simplify this rule; each element of a list counts as a level");
    }
  }

  Category category(Struct term, boolean keepsNames, Place rule) {
    Place place = Objects.requireNonNullElse(term.place(), rule);
    Map<String, Value> arguments = new LinkedHashMap<>();
    for (int at = 0; at < term.arity(); at++) {
      arguments.put(String.valueOf(at + 1), value(term.argument(at), keepsNames, place));
    }
    if (term.name().startsWith("$")) {
      throw new InvalidInputException(
          place, "names that start with '$' are reserved", "choose another name");
    }
    String label = labelByInstance.getOrDefault(term.name(), term.name());
    if (label.equals(term.name())
        && firstArityByName.computeIfAbsent(label, name -> term.arity()) == term.arity()) {
      return new Category(term.name(), arguments, place);
    }
    // As in Prolog, another number of arguments makes another nonterminal.
    Category other = new Category(term.name() + "//" + term.arity(), arguments, place);
    labelByName.putIfAbsent(
        other.name(), new Declarations.Label(other.withFeatures(Map.of()), label));
    return other;
  }

  static Clause script(Struct head, List<Body.Step> steps, int variables) {
    return new Clause(
        head, new Struct("", steps.stream().map(RuleMaker::scriptStep).toList(), null), variables);
  }

  private static Struct scriptStep(Body.Step step) {
    if (step instanceof Body.Phrase || step instanceof Body.Goal) {
      return new Struct(step instanceof Body.Goal ? RuleGoals.GOAL : RuleGoals.PHRASE, step.term());
    }
    return step.term() instanceof Var
        ? new Struct(RuleGoals.WORD, step.term())
        : new Struct(RuleGoals.WORD);
  }

  /** Returns the numbers by which a traced parse names a variant. */
  static List<Integer> path(Variant variant) {
    List<Integer> path = new ArrayList<>(List.of(variant.rule().number()));
    for (Body.Step step : variant.steps()) {
      if (!(step instanceof Body.Goal)) {
        path.add(step instanceof Body.Word word ? word.leaf() : ((Body.Phrase) step).leaf());
      }
    }
    return path;
  }
}
