package org.unilr.internal.interpret.facts;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorKind;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.parser.phase3.NamedSpan;
import org.unilr.internal.support.collect.Lazy;

/** The facts and the predications of one reading. Both come from the same statements. */
public final class Facts {
  private static final double PLACES = 1000;

  private final Form form;
  private final Syntax syntax;
  private final Phrases phrases;
  private final List<Statement> statements;
  private final Lazy<CoverLinks> cover;
  private final Lazy<Referents> referents;

  public Facts(Value meaning, Syntax syntax) {
    this.syntax = syntax;
    form = new Form(meaning, syntax.grammar().declarations().semantics());
    phrases = new Phrases(form, syntax);
    cover = new Lazy<>(() -> new CoverLinks(form.semantics, syntax));
    statements =
        StatementReader.read(
            meaning, form, clause -> cover.get().hasSubjectApart(phrases.mainWords(clause)));
    referents = new Lazy<>(() -> new Referents(meaning, form, syntax, statements, phrases));
  }

  /** Tells whether a pronoun agrees with a name, joined phrases, or a quantifier's variable. */
  public boolean agrees(String pronoun, Value phrase) {
    return referents.get().agrees(pronoun, phrase);
  }

  /** Returns the predicates that have arguments, in the order of their words. */
  public List<FoundPredication> predications() {
    List<FoundPredication> found = new ArrayList<>();
    for (Statement statement : statements) {
      Set<NamedSpan> arguments = new LinkedHashSet<>();
      for (Statement.Link link : statement.links()) {
        Span words = phrases.of(link, statement);
        if (words != null) {
          arguments.add(new NamedSpan(link.name(), words));
        }
      }
      Standing standing = statement.standing();
      List<NamedSpan> modals = new ArrayList<>();
      for (Standing.Mark mark :
          standing.under().subList(standing.clause(), standing.under().size())) {
        if (mark.span() != null && form.semantics.is(FunctorKind.MODAL, mark.name())) {
          modals.add(new NamedSpan(mark.name(), mark.span()));
        }
      }
      if (!arguments.isEmpty()) {
        NamedSpan predicate = new NamedSpan(statement.predicate(), statement.span());
        found.add(
            new FoundPredication(predicate, List.copyOf(arguments), standing.isDenied(), modals));
      }
    }
    return found;
  }

  /** Returns the facts in the order of their words. Pronouns may refer to the sentence before. */
  public List<FoundFact> after(@Nullable Facts previous) {
    List<FoundFact> facts = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement.isFact()) {
        facts.add(fact(statement, previous));
      }
    }
    return cover.get().completed(facts, statements);
  }

  private FoundFact fact(Statement statement, @Nullable Facts previous) {
    List<FoundFact.Role> roles = new ArrayList<>();
    for (Statement.Link link : statement.links()) {
      Span words = phrases.of(link, statement);
      if (words == null
          || roles.stream()
              .anyMatch(role -> role.span().equals(words) && role.name().equals(link.name()))) {
        continue;
      }
      Atom pronoun = form.pronoun(link.filler());
      roles.add(
          new FoundFact.Role(
              link.name(),
              words,
              pronoun != null,
              rounded(syntax.chanceOfLink(statement.span(), words)),
              pronoun != null || form.isFormula(link.filler())
                  ? null
                  : syntax.value(link.filler(), statement.standing().isPast()),
              pronoun == null || !Referents.canResolve(pronoun, form)
                  ? null
                  : referents
                      .get()
                      .of(pronoun, previous == null ? null : previous.referents.get())));
    }
    List<String> under = statement.standing().under().stream().map(Standing.Mark::name).toList();
    return new FoundFact(
        statement.predicate(), statement.span(), statement.standing().truth(), under, roles);
  }

  static double rounded(double chance) {
    return Math.round(Math.min(1, chance) * PLACES) / PLACES;
  }
}
