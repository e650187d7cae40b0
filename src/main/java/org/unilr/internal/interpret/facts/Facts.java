package org.unilr.internal.interpret.facts;

import static java.util.Objects.requireNonNull;
import static org.unilr.internal.grammar.rule.FunctorKind.MODAL;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.input.segmentation.Excerpt;
import org.unilr.internal.interpret.form.Anaphora;
import org.unilr.internal.interpret.form.Factuality;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Node;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.Phrase.Pronoun;
import org.unilr.internal.interpret.form.ScopedForm;
import org.unilr.internal.interpret.form.Statement;
import org.unilr.internal.parser.phase3.NamedSpan;
import org.unilr.internal.support.collect.Lazy;

/** The facts and the predications of one reading: the statements of its form, with their words. */
public final class Facts {
  private static final double PLACES = 1000;

  private final ScopedForm form;
  private final Syntax syntax;
  private final RoleSpans spans;

  public Facts(ScopedForm form, Syntax syntax) {
    this.form = form;
    this.syntax = syntax;
    spans = new RoleSpans(syntax);
  }

  /** Returns the predicates that have arguments, in the order of their words. */
  public List<FoundPredication> predications() {
    List<FoundPredication> found = new ArrayList<>();
    for (Statement statement : form.statements()) {
      Set<NamedSpan> arguments = new LinkedHashSet<>();
      for (Statement.Role role : statement.roles()) {
        Span words = spans.of(role, statement);
        if (words != null) {
          arguments.add(new NamedSpan(role.name(), words));
        }
      }
      List<NamedSpan> modals = new ArrayList<>();
      for (Functor operator : statement.factuality().operators()) {
        if (operator.span() != null && operator.is(MODAL)) {
          modals.add(new NamedSpan(operator.name(), operator.span()));
        }
      }
      if (!arguments.isEmpty()) {
        NamedSpan predicate = new NamedSpan(statement.predicate(), statement.span());
        boolean negated = statement.factuality().hasOwnDenial();
        found.add(new FoundPredication(predicate, List.copyOf(arguments), negated, modals));
      }
    }
    return found;
  }

  /** Returns the facts in the order of their words. Pronouns may refer to the sentence before. */
  public List<FoundFact> after(@Nullable Facts previous) {
    Lazy<Anaphora> anaphora =
        new Lazy<>(
            () -> new Anaphora(form, previous == null ? null : new Anaphora(previous.form, null)));
    List<Statement> statements = form.statements().stream().filter(Statement::isFact).toList();
    List<FoundFact> facts = statements.stream().map(it -> fact(it, anaphora, previous)).toList();
    return syntax.fragmentLinks().completed(facts, statements);
  }

  private FoundFact fact(Statement statement, Lazy<Anaphora> anaphora, @Nullable Facts previous) {
    Factuality factuality = statement.factuality();
    List<FoundFact.Role> roles = new ArrayList<>();
    for (Statement.Role role : statement.roles()) {
      Span words = spans.of(role, statement);
      if (words == null
          || roles.stream()
              .anyMatch(it -> it.span().equals(words) && it.name().equals(role.name()))) {
        continue;
      }
      Node filler = role.filler();
      double confidence = rounded(syntax.linkProbability(statement.span(), words));
      if (filler instanceof Pronoun pronoun) {
        FoundFact.Referent referent = referent(anaphora.get().of(pronoun), statement, previous);
        roles.add(new FoundFact.Role(role.name(), words, true, confidence, null, referent));
      } else {
        Object value =
            filler instanceof Phrase ? syntax.value(filler.source(), factuality.direction()) : null;
        roles.add(new FoundFact.Role(role.name(), words, false, confidence, value, null));
      }
    }
    List<String> under = factuality.under().stream().map(Functor::name).toList();
    return new FoundFact(statement.predicate(), statement.span(), factuality.truth(), under, roles);
  }

  @SuppressWarnings("ReferenceEquality") // The copies of a phrase are one node.
  private FoundFact.@Nullable Referent referent(
      Anaphora.@Nullable Antecedent antecedent, Statement statement, @Nullable Facts previous) {
    if (antecedent == null) {
      return null;
    }
    Span words = Span.around(antecedent.phrase().source());
    for (Statement.Role role : statement.roles()) {
      // The subject of a reflexive may be a relative clause's gap.
      words = role.filler() == antecedent.phrase() ? spans.of(role, statement) : words;
    }
    if (words == null) {
      return null;
    }
    Excerpt excerpt =
        (antecedent.sentence() < 0 ? requireNonNull(previous) : this).syntax.excerpt(words);
    return new FoundFact.Referent(
        excerpt.text(), antecedent.sentence(), excerpt.begin(), excerpt.end());
  }

  static double rounded(double probability) {
    return Math.round(Math.min(1, probability) * PLACES) / PLACES;
  }
}
