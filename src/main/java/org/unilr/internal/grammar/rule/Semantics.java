package org.unilr.internal.grammar.rule;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;

/**
 * What a grammar declares about the functors of its meanings.
 *
 * @param implications by the lemma of a verb or an adjective
 * @param actImplications those that go first where the complement shares its subject with the verb
 * @param roleByLabel the role that a dependency stands for, between the pieces of a cover
 */
public record Semantics(
    Map<FunctorKind, Set<String>> functors,
    Map<String, Implication> implications,
    Map<String, Implication> actImplications,
    Map<String, Antecedents> antecedentsByPronoun,
    Map<String, String> roleByLabel,
    List<FragmentMeaning> fragmentMeanings) {
  public static final Semantics NONE =
      new Semantics(Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), List.of());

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
      List<Category> entries, List<Category> except, Set<String> exceptWords) {}

  public boolean declares(FunctorKind kind) {
    return functors.containsKey(kind);
  }

  /** Returns the functors of a kind, in the order of their declaration. */
  public Collection<String> all(FunctorKind kind) {
    Set<String> declared = functors.get(kind);
    return declared == null ? kind.usual : declared;
  }

  public boolean is(FunctorKind kind, String functor) {
    return all(kind).contains(functor);
  }

  /** Tells whether a value is an atom or a compound with a functor of some kind. */
  public boolean is(FunctorKind kind, Value value) {
    return value instanceof Compound compound
        ? is(kind, compound.functor())
        : value instanceof Atom atom && is(kind, atom.name());
  }

  /** Returns the value as a quantifier with its three arguments, or null if it is none. */
  public @Nullable Compound asQuantifier(Value value) {
    return value instanceof Compound term
            && term.arguments().size() == 3
            && term.argument(1) instanceof Variable
            && is(FunctorKind.QUANTIFIES, term.functor())
        ? term
        : null;
  }

  /** Takes whether the complement shares its subject with the verb, as an infinitive does. */
  public Implication implicationOf(String verb, boolean sharesSubject) {
    Implication general = implications.getOrDefault(verb, Implication.NOTHING);
    return sharesSubject ? actImplications.getOrDefault(verb, general) : general;
  }
}
