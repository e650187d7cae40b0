package org.unilr.internal.interpret.facts;

import java.util.ArrayList;
import java.util.List;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;

/** Notes the adjectives, nouns and prepositions that are said of something. */
@SuppressWarnings("ReferenceEquality") // Two equal terms may come from different words.
record Predications(StatementReader reader, Form form, Standings standings) {
  void read(Compound term, List<Value> members, Standing outer, List<Statement.Link> adjuncts) {
    Value subject = reader.understood(term.argument(0), outer);
    Standing standing = standings.withPhrase(subject, outer);
    List<Compound> relations = new ArrayList<>();
    for (Value member : members) {
      if (member != term
          && member instanceof Compound other
          && reader.isSaid(other)
          && other.arguments().size() == 2
          && other.argument(0).equals(term.argument(0))) {
        relations.add(other);
      }
    }
    List<Statement.Link> links = new ArrayList<>();
    for (int i = 0; i < term.arguments().size(); i++) {
      links.add(new Statement.Link(roleOf(term, i), i == 0 ? subject : term.argument(i)));
    }
    links.addAll(reader.links(relations, outer));
    links.addAll(adjuncts);
    if (form.is(FunctorKind.EQUATES, term)) {
      links.remove(1);
      nominal(Form.last(term), standing, links);
    } else {
      standing =
          term.arguments().size() == 2 && !form.is(FunctorKind.NEGATES, term)
              ? standings.withPhrase(Form.last(term), standing)
              : standing;
      reader.note(term.functor(), term.span(), standing, links);
    }
    Standing.Mark word = Standing.Mark.of(term);
    for (Value argument : term.arguments()) {
      if (form.isFormula(argument)) {
        reader.formula(
            argument, standings.ofComplement(word, argument, standing, List.of(subject)), false);
      } else {
        reader.phrase(argument, standing);
      }
    }
    for (Compound relation : relations) {
      reader.filler(relation, word, standing, List.of(subject));
    }
  }

  private String roleOf(Compound predicate, int argument) {
    if (!form.semantics.declares(FunctorKind.SUBJECT) || argument > 1) {
      return "arg" + (argument + 1);
    }
    if (argument == 0) {
      return StatementReader.THEME;
    }
    return form.isFormula(predicate.argument(1))
        ? form.semantics.all(FunctorKind.COMPLEMENT).stream()
            .findFirst()
            .orElse(predicate.functor())
        : predicate.functor();
  }

  /** Notes the noun of "is a pilot", or each of "is a pilot and a poet". */
  private void nominal(Value phrase, Standing outer, List<Statement.Link> links) {
    if (phrase instanceof Compound join && form.isJoin(join)) {
      nominal(join.argument(0), standings.joined(join, 0, outer), links);
      nominal(join.argument(1), standings.joined(join, 1, outer), links);
    } else if (form.main(phrase) instanceof Compound noun
        && noun.span() != null
        && noun.argument(0) instanceof Variable thing) {
      List<Statement.Link> all = new ArrayList<>(links);
      all.addAll(reader.links(reader.relationsOf(thing), outer));
      reader.note(noun.functor(), noun.span(), standings.withPhrase(phrase, outer), all);
    }
  }
}
