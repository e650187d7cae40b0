package org.unilr.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.unilr.diagnostic.Place;

/**
 * A syntactic rule or a lexical entry.
 *
 * @param name what the grammar calls it, or empty
 * @param weight the natural logarithm of its probability, or 0
 */
public record Rule(
    String name,
    Category mother,
    List<Daughter> daughters,
    List<SemanticRule> meanings,
    double weight,
    Place place) {

  public Rule(Category mother, List<Daughter> daughters, Place place) {
    this("", mother, daughters, List.of(), 0, place);
  }

  /** Tells whether this is a rule of words alone, which stays outside the automaton. */
  public boolean isLexical() {
    for (Daughter daughter : daughters) {
      if (!(daughter.element() instanceof Terminal terminal) || terminal.capture() != null) {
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

  public Rule withSides(Category newMother, List<Daughter> newDaughters) {
    return new Rule(name, newMother, newDaughters, meanings, weight, place);
  }

  public Rule withMeanings(List<SemanticRule> newMeanings) {
    return new Rule(name, mother, daughters, newMeanings, weight, place);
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
    return right.toString();
  }

  /** Names the rule for a message. */
  public String describe() {
    return "rule " + (name.isEmpty() ? outline() : name) + " at " + place.fileAndLine();
  }
}
