package org.unilr.internal.interpret.facts;

import static org.unilr.internal.grammar.rule.FunctorKind.ELIDED;
import static org.unilr.internal.grammar.rule.FunctorKind.LINKS;
import static org.unilr.internal.grammar.rule.FunctorKind.MODAL;
import static org.unilr.internal.grammar.rule.FunctorKind.POSSIBLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FactRules;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Factuality;
import org.unilr.internal.interpret.form.Force;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Heads;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.Phrase.Pronoun;
import org.unilr.internal.interpret.form.PhraseUse;
import org.unilr.internal.interpret.form.Proposition;
import org.unilr.internal.interpret.form.ScopedForm;
import org.unilr.internal.interpret.form.Statement;
import org.unilr.internal.parser.phase3.NamedSpan;
import org.unilr.internal.support.collect.Lazy;

/** The facts and the predications of one reading: the statements of its form, with their words. */
public final class Facts {
  /** The facts of a sentence, and what it leaves for the next one. */
  public record InPassage(List<FoundFact> facts, Passage next) {}

  private final ScopedForm form;
  private final Syntax syntax;
  private final RoleValues values;
  private final RoleSpans spans;
  private final Lazy<List<Draft>> drafts = new Lazy<>(this::drafts);

  public Facts(ScopedForm form, Syntax syntax) {
    values = new RoleValues(syntax);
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
        Span words = role.words() == null ? spans.of(role, statement) : null;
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

  /** Returns what each fact says, as far as its own sentence tells. */
  public List<Statement> statements() {
    return drafts.get().stream().map(Draft::statement).toList();
  }

  public RoleValues values() {
    return values;
  }

  /**
   * Returns the facts in the order of their words.
   *
   * @param begin the offset of their sentence
   * @param referents gives what the pronoun with some words stands for
   */
  public InPassage after(
      Passage passage, int begin, Function<Span, FoundFact.@Nullable Referent> referents) {
    Attribution attribution = new Attribution(syntax, drafts.get(), passage, begin);
    List<FoundFact> facts = new ArrayList<>();
    for (Draft draft : drafts.get()) {
      List<FoundFact.Role> roles = new ArrayList<>();
      for (Draft.Role role : draft.roles()) {
        FoundFact.Referent referent =
            role.filler() instanceof Pronoun ? referents.apply(role.words()) : null;
        roles.add(
            new FoundFact.Role(
                role.name(),
                role.words(),
                role.confidence(),
                role.value(),
                referent,
                factOf(role, draft)));
      }
      Attribution.Placed placed = attribution.place(draft);
      Factuality own = placed.factuality();
      Statement statement = draft.statement();
      facts.add(
          new FoundFact(
              statement.predicate(),
              statement.span(),
              own.truth(),
              own.under().stream().map(Functor::name).toList(),
              roles,
              statement.kind(),
              draft.confidence(),
              draft.evidence(),
              force(statement, own),
              placed.source()));
    }
    return new InPassage(facts, attribution.next());
  }

  private List<Draft> drafts() {
    List<Statement> statements =
        new ArrayList<>(
            new Parallels(syntax)
                .completed(form.statements().stream().filter(Statement::isFact).toList()));
    Set<Span> taken = statements.stream().map(Statement::span).collect(Collectors.toSet());
    EventNouns nouns = new EventNouns(syntax.semantics());
    for (PhraseUse use : form.phrases()) {
      Stream.of(nouns.of(use), Titles.of(use, syntax))
          .filter(it -> it != null && !taken.contains(it.span()))
          .forEach(statements::add);
    }
    List<Statement> joined = new ArrayList<>(syntax.fragmentLinks().completed(statements));
    joined.sort(Comparator.comparingInt(statement -> statement.span().start()));
    Confidence confidence = new Confidence(syntax);

    List<Draft> found = new ArrayList<>(joined.stream().map(it -> draft(it, confidence)).toList());
    found.removeIf(
        draft ->
            draft.roles().isEmpty()
                && (draft.statement().kind() != Statement.Kind.VERB
                    || draft.statement().word().is(ELIDED)));
    return found;
  }

  private Draft draft(Statement statement, Confidence confidence) {
    List<Draft.Role> roles = new ArrayList<>();
    for (Statement.Role role : statement.roles()) {
      Span own = spans.of(role, statement);
      Span words =
          own == null || role.words() != null
              ? own
              : syntax.fragmentLinks().widened(own, statement.span());
      if (words != null
          && !onlyLinks(role)
          && roles.stream()
              .noneMatch(it -> it.words().equals(words) && it.name().equals(role.name()))) {
        roles.add(
            new Draft.Role(
                role.name(),
                role.filler(),
                role.marker(),
                words,
                confidence.ofLink(statement.span(), words),
                values.of(statement, role, words)));
      }
    }
    new RoleMerging(syntax).tidy(roles, statement.span());
    Map<FactRules.Evidence, Double> evidence = confidence.evidence(statement, roles);
    return new Draft(statement, roles, evidence, confidence.of(evidence));
  }

  /** "For example" is no role. */
  private boolean onlyLinks(Statement.Role role) {
    return role.filler() instanceof Phrase.Quantified phrase
        && phrase.noun() != null
        && phrase.restriction().size() == 1
        && syntax.semantics().functors().is(LINKS, role.name() + "_" + phrase.noun().name());
  }

  /** "May be wrong" permits nothing. */
  private static @Nullable Force force(Statement statement, Factuality own) {
    boolean isPossibility =
        statement.kind() == Statement.Kind.DESCRIPTION
            && own.operators().stream().anyMatch(it -> it.is(POSSIBLE));
    // An item that has a "must" of its own keeps it, even in a list of conditions.
    boolean hasModal = statement.factuality().under().stream().anyMatch(it -> it.is(MODAL));
    Force force = Force.of(hasModal ? statement.factuality() : own);
    // In "shall not be obliged to pay", the rule is about the paying.
    return (isPossibility && force == Force.PERMITTED)
            || (Force.of(statement.word()) != null
                && statement.roles().stream()
                    .anyMatch(role -> role.filler() instanceof Proposition))
        ? null
        : force;
  }

  /** Returns the place of the fact that a role's clause or event noun gives, or null. */
  private @Nullable Integer factOf(Draft.Role role, Draft owner) {
    Span head = Heads.span(role.filler());
    List<Draft> all = drafts.get();
    for (int place = 0; head != null && place < all.size(); place++) {
      Statement other = all.get(place).statement();
      boolean fits = role.filler() instanceof Proposition || other.kind() == Statement.Kind.NOUN;
      if (fits
          && other.span().equals(head)
          && !head.equals(owner.statement().span())
          && role.words().overlaps(head)) {
        return place;
      }
    }
    return null;
  }
}
