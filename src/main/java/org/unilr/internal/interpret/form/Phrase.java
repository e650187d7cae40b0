package org.unilr.internal.interpret.form;

import static org.unilr.internal.grammar.rule.FunctorKind.GENERALIZES;
import static org.unilr.internal.grammar.rule.FunctorKind.IDENTIFIES;
import static org.unilr.internal.grammar.rule.FunctorKind.KIND;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.UNIVERSAL;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value;

/** A node that stands for something, and says nothing. */
public sealed interface Phrase extends Node
    permits Referent,
        Phrase.Quantified,
        Phrase.Name,
        Phrase.Pronoun,
        Phrase.Coordinated,
        Phrase.Constant {
  @Override
  default List<? extends Node> parts() {
    return List.of();
  }

  /**
   * A noun phrase with a determiner. As a subject it has scope over the operators of its clause.
   *
   * @param floating a determiner that stands apart, as in "the pilots all left"
   * @param noun the first word that is said of the referent, if there is one
   */
  record Quantified(
      Value source,
      Referent referent,
      Functor determiner,
      @Nullable Functor floating,
      @Nullable Functor noun,
      List<Proposition> restriction)
      implements Phrase {
    @Override
    public List<? extends Node> parts() {
      return restriction;
    }

    /** Returns it with the parts of its first member in that one's place, and with their noun. */
    Quantified withFirst(List<Proposition> parts) {
      List<Proposition> members = new ArrayList<>(parts);
      members.addAll(restriction.subList(1, restriction.size()));
      Functor own =
          members.get(0) instanceof Proposition.Predication word && word.parts().size() == 1
              ? word.functor().asWord()
              : noun;
      return new Quantified(source, referent, determiner, floating, own, members);
    }

    /** Tells whether its determiner leaves open that there is any such thing. */
    public boolean isGeneral() {
      return determiner.isAny(UNIVERSAL, NEGATES, KIND, GENERALIZES) && !determiner.is(IDENTIFIES);
    }
  }

  /** A name, whose words are the arguments of its source. */
  record Name(Value source) implements Phrase {}

  /**
   * A pronoun. The understood subject of an infinitive is none, since its controller stands there.
   *
   * @param subject for a reflexive, the subject that binds it
   */
  record Pronoun(Value source, Functor word, @Nullable Phrase subject) implements Phrase {}

  /** Phrases that a connective joins, or one phrase that is denied. */
  record Coordinated(Value source, Functor connective, List<Phrase> parts) implements Phrase {}

  /** Any other term, such as a number, or {@code the(dog)} in a grammar without quantifiers. */
  record Constant(Value source, Functor functor, List<Node> parts) implements Phrase {}
}
