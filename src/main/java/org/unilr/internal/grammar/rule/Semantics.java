package org.unilr.internal.grammar.rule;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unilr.internal.grammar.value.Value;

/**
 * What a grammar declares about the functors of its meanings.
 *
 * @param implications by the lemma of a verb or an adjective
 * @param actImplications those that go first where the complement shares its subject with the verb
 * @param roleByLabel the role that a dependency stands for, between the pieces of a cover
 */
public record Semantics(
    FunctorTable functors,
    Map<String, Implication> implications,
    Map<String, Implication> actImplications,
    Map<String, Antecedents> antecedentsByPronoun,
    Map<String, String> roleByLabel,
    List<FragmentMeaning> fragmentMeanings,
    FactRules facts) {
  public static final Semantics NONE =
      new Semantics(
          new FunctorTable(Map.of()),
          Map.of(),
          Map.of(),
          Map.of(),
          Map.of(),
          List.of(),
          FactRules.NONE);

  /** A function that is applied to the meaning of each fragment of some category. */
  public record FragmentMeaning(Category phrase, Value function) {}

  /** What follows for a complement if its verb holds, and if that is denied. */
  public record Implication(Truth ifSo, Truth ifNot) {
    public static final Implication NOTHING = new Implication(Truth.OPEN, Truth.OPEN);
  }

  /**
   * What a pronoun can refer to: a phrase whose main word has an entry that fits one of some
   * categories, and none of the exceptions.
   *
   * @param exceptWords lemmas
   */
  public record Antecedents(
      List<Category> entries, List<Category> except, Set<String> exceptWords) {
    public boolean admits(Category category) {
      return category.fitsAny(entries) && !category.fitsAny(except);
    }
  }

  /**
   * Returns what a verb or an adjective implies of its complement.
   *
   * @param sharesSubject whether the complement has the verb's subject, as an infinitive does
   */
  public Implication implicationOf(String verb, boolean sharesSubject) {
    Implication general = implications.getOrDefault(verb, Implication.NOTHING);
    return sharesSubject ? actImplications.getOrDefault(verb, general) : general;
  }
}
