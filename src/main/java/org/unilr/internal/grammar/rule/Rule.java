package org.unilr.internal.grammar.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.diagnostic.Place;

/**
 * A syntactic rule or a lexical entry.
 *
 * @param name what the grammar calls it, or empty
 * @param weight the natural logarithm of its probability or of its preference, or 0
 * @param origin for a learned rule, the derivation that it stands for
 */
public record Rule(
    String name,
    Category mother,
    List<Daughter> daughters,
    List<SemanticRule> meanings,
    double weight,
    Place place,
    @Nullable Origin origin) {

  /** The name of the entry that takes any word as a part of free text. */
  public static final String FREE_WORD = "free_word";

  public static final String ROOT_LABEL = "root";
  public static final String FLAT_LABEL = "flat";
  public static final String PUNCTUATION_LABEL = "punct";
  public static final String FILLER_LABEL = "discourse";
  public static final String UNKNOWN_LABEL = "dep";

  public Rule(
      String name,
      Category mother,
      List<Daughter> daughters,
      List<SemanticRule> meanings,
      double weight,
      Place place) {
    this(name, mother, daughters, meanings, weight, place, null);
  }

  public Rule(Category mother, List<Daughter> daughters, Place place) {
    this("", mother, daughters, List.of(), 0, place);
  }

  /** Tells whether this is a rule of words alone, which stays outside the automaton. */
  public boolean isLexical() {
    for (int i = 0; i < daughters.size(); i++) {
      if (!(daughters.get(i).element() instanceof Terminal terminal)
          || terminal.capture() != null) {
        return false;
      }
    }
    return !daughters.isEmpty();
  }

  /** Returns the daughters that are not words. */
  public List<Category> daughterCategories() {
    List<Category> categories = new ArrayList<>(daughters.size());
    for (Daughter daughter : daughters) {
      if (daughter.element() instanceof Category category) {
        categories.add(category);
      }
    }
    return categories;
  }

  /** Returns the mother, and then the daughters that are not words. */
  public List<Category> categories() {
    List<Category> categories = daughterCategories();
    categories.add(0, mother);
    return categories;
  }

  /** Tells whether a daughter has the mother's category. */
  public boolean isRecursive() {
    return daughterCategories().stream()
        .anyMatch(daughter -> daughter.name().equals(mother.name()));
  }

  /** Returns the category at a position: 0 is the mother, 1 the first daughter. */
  public Category categoryAt(int position) {
    return position == 0 ? mother : (Category) daughters.get(position - 1).element();
  }

  /** Returns the index of the daughter that is marked as head, or is the only one; else -1. */
  public int head() {
    for (int i = 0; i < daughters.size(); i++) {
      if (daughters.get(i).isHead()) {
        return i;
      }
    }
    return daughters.size() == 1 ? 0 : -1;
  }

  /** Returns which of the words that an entry covers is its head. */
  public int headOffset(int words) {
    return words == daughters.size() ? Math.max(0, head()) : 0;
  }

  /** Returns the dependency labels that a daughter may have, the usual one first. */
  public List<String> labels(int daughter) {
    Daughter declared = daughters.get(daughter);
    if (!declared.relations().isEmpty() && !declared.isHead()) {
      return declared.relations();
    }
    return List.of(
        mother.name().equals(Grammar.TOP_NAME)
            ? ROOT_LABEL
            : isLexical() ? FLAT_LABEL : UNKNOWN_LABEL);
  }

  /** Without a semantic rule, a phrase means what its head or its only phrase means. */
  public Value defaultMeaning(List<Value> daughterMeanings) {
    List<Value> phrases = new ArrayList<>();
    for (int i = 0; i < daughters.size(); i++) {
      if (daughters.get(i).element() instanceof Category) {
        phrases.add(daughterMeanings.get(i));
      }
    }
    int head = head();
    if (head >= 0 && (daughters.get(head).element() instanceof Category || phrases.isEmpty())) {
      return daughterMeanings.get(head);
    }
    String functor = mother.writtenName();
    return phrases.size() == 1
        ? phrases.get(0)
        : phrases.isEmpty() ? Atom.symbol(functor) : new Compound(functor, phrases);
  }

  /** Returns how often each variable occurs in the categories, meanings and captured words. */
  public Map<Value.Variable, Integer> occurrences() {
    List<Value> parts = new ArrayList<>();
    categories().forEach(category -> parts.add(category.asValue()));
    meanings.forEach(meaning -> parts.add(meaning.asValue()));
    for (Daughter daughter : daughters) {
      if (daughter.element() instanceof Terminal word && word.capture() != null) {
        parts.add(word.capture());
      }
    }
    return Values.occurrences(new Compound("", parts));
  }

  public Rule withName(String newName) {
    return new Rule(newName, mother, daughters, meanings, weight, place, origin);
  }

  public Rule withOrigin(Origin newOrigin) {
    return new Rule(name, mother, daughters, meanings, weight, place, newOrigin);
  }

  public Rule withWeight(double newWeight) {
    return new Rule(name, mother, daughters, meanings, newWeight, place, origin);
  }

  public Rule withSides(Category newMother, List<Daughter> newDaughters) {
    return new Rule(name, newMother, newDaughters, meanings, weight, place, origin);
  }

  public Rule withMeanings(List<SemanticRule> newMeanings) {
    return new Rule(name, mother, daughters, newMeanings, weight, place, origin);
  }

  /** Returns the rule without its features, as in {@code s => [np, vp]}. */
  public String outline() {
    StringJoiner right = new StringJoiner(", ", mother.name() + " => [", "]");
    for (Daughter daughter : daughters) {
      right.add(
          daughter.element() instanceof Category category
              ? category.name()
              : ((Terminal) daughter.element()).describe());
    }
    return Category.unqualified(right.toString());
  }

  /** Names the rule for a message. */
  public String describe() {
    return "rule " + (name.isEmpty() ? outline() : name) + " at " + place.fileAndLine();
  }
}
