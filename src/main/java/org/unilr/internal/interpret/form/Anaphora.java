package org.unilr.internal.interpret.form;

import static java.util.Objects.requireNonNull;
import static org.unilr.internal.grammar.rule.FunctorKind.EMPTY;
import static org.unilr.internal.grammar.rule.FunctorKind.EQUATES;
import static org.unilr.internal.grammar.rule.FunctorKind.SUBJECT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Phrase.Coordinated;
import org.unilr.internal.interpret.form.Phrase.Name;
import org.unilr.internal.interpret.form.Phrase.Pronoun;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.Proposition.Clause;
import org.unilr.internal.interpret.form.Proposition.Predication;

/** Finds what the pronouns of a sentence stand for, where only one phrase can be meant. */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
public final class Anaphora {
  /**
   * A phrase that a pronoun stands for.
   *
   * @param sentence counts from the pronoun's
   */
  public record Antecedent(Phrase phrase, int sentence) {}

  /**
   * A phrase that a pronoun might stand for.
   *
   * @param category that of its main word's entry
   * @param isAccessible false for "nobody" and "every pilot", which no later sentence can pick up
   */
  private record Candidate(
      Phrase phrase,
      int sentence,
      Span span,
      String text,
      Category category,
      String lemma,
      boolean isAccessible) {
    Candidate fromNextSentence() {
      return new Candidate(phrase, sentence - 1, span, text, category, lemma, isAccessible);
    }
  }

  private final Semantics semantics;
  private final Words words;
  private final List<Statement> statements;
  private final List<Candidate> own = new ArrayList<>();
  private final List<Candidate> earlier = new ArrayList<>();
  private final SortedMap<Integer, Pronoun> pronounByPosition = new TreeMap<>();
  private final Set<Node> visited = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Pronoun, Candidate> chosen = new IdentityHashMap<>();

  /** The pronouns so far that stand for someone who is not named. */
  private final Set<String> unresolved = new HashSet<>();

  /**
   * Resolves the pronouns from the first on, since each depends on those before it.
   *
   * @param previous that of the sentence before, or null
   */
  public Anaphora(ScopedForm form, @Nullable Anaphora previous) {
    semantics = form.declarations().semantics();
    words = form.words();
    statements = form.statements();
    collect(form.root(), false);
    if (previous != null) {
      previous.inReach().forEach(candidate -> earlier.add(candidate.fromNextSentence()));
    }
    for (Pronoun pronoun : pronounByPosition.values()) {
      String word = pronoun.word().name();
      boolean hasRival =
          unresolved.contains(word) || (previous != null && previous.unresolved.contains(word));
      Candidate found = hasRival || pronoun.subject() != null ? null : byAgreement(pronoun);
      if (found == null) {
        unresolved.add(word);
      } else {
        chosen.put(pronoun, found);
      }
    }
  }

  /** Returns what a pronoun stands for, or null if that is in doubt. */
  public @Nullable Antecedent of(Pronoun pronoun) {
    Phrase subject = pronoun.subject();
    if (subject != null) {
      Antecedent further = subject instanceof Pronoun other ? of(other) : null;
      return further != null ? further : new Antecedent(subject, 0);
    }
    Candidate found = chosen.get(pronoun);
    return found == null ? null : new Antecedent(found.phrase, found.sentence);
  }

  /** A pronoun keeps its antecedent within reach of the next sentence. */
  private List<Candidate> inReach() {
    Stream<Candidate> kept = pronounByPosition.values().stream().map(chosen::get);
    return Stream.concat(own.stream(), kept.filter(it -> it != null && it.sentence < 0)).toList();
  }

  /**
   * Notes the pronouns and the candidates in a node.
   *
   * @param renames whether it only renames a phrase that is noted already, as an apposition does
   */
  private void collect(Node node, boolean renames) {
    if (!visited.add(node)) {
      return;
    }
    if (node instanceof Pronoun pronoun && pronoun.word().span() != null) {
      pronounByPosition.put(pronoun.word().span().start(), pronoun);
    } else if (!renames
        && (node instanceof Quantified
            || node instanceof Name
            || (node instanceof Coordinated && node.parts().size() > 1))) {
      note((Phrase) node);
    }
    boolean equates = node instanceof Predication relation && relation.functor().is(EQUATES);
    for (int at = 0; at < node.parts().size(); at++) {
      collect(node.parts().get(at), equates && at > 0);
    }
  }

  private void note(Phrase phrase) {
    Span span = Span.around(phrase.source());
    Span head = Heads.span(phrase);
    if (span == null || head == null || own.stream().anyMatch(known -> known.span.equals(span))) {
      return;
    }
    Category category = words.category(head.end() - 1);
    if (phrase instanceof Coordinated joined) {
      category = new Category(joined.connective().name(), Map.of(), category.place());
    }
    own.add(
        new Candidate(
            phrase,
            0,
            span,
            IntStream.range(span.start(), span.end())
                .mapToObj(words::word)
                .collect(Collectors.joining(" ")),
            category,
            words.lemma(head.end() - 1).toLowerCase(Locale.ROOT),
            !(phrase instanceof Quantified quantified && quantified.isGeneral())));
  }

  private @Nullable Candidate byAgreement(Pronoun pronoun) {
    Semantics.Antecedents allowed = semantics.antecedentsByPronoun().get(pronoun.word().name());
    if (allowed == null) {
      return null;
    }
    int position = requireNonNull(pronoun.word().span()).start();
    List<Statement> clauses =
        statements.stream()
            .filter(it -> it.roles().stream().anyMatch(role -> role.filler() == pronoun))
            .toList();
    // A later phrase can be meant in "when she left, Ada cried", but not in a main clause.
    boolean looksAhead = clauses.stream().noneMatch(it -> it.isFact() && it.factuality().isMain());
    List<Candidate> found = new ArrayList<>(own);
    found.removeIf(it -> !isBefore(it, pronoun) && !(looksAhead && it.span.start() > position));
    found.addAll(earlier);
    found.removeIf(it -> !agrees(it, allowed) || isExcluded(it.phrase, pronoun, clauses));
    if (found.stream().map(Candidate::text).distinct().count() != 1) {
      return null;
    }
    Candidate only = found.get(0);
    boolean isInReach = only.sentence < 0 ? only.isAccessible : isBefore(only, pronoun);
    // In "Kim knows that it is late", Kim is not what is late.
    boolean mayBeEmpty =
        pronoun.word().is(EMPTY)
            && !(only.phrase instanceof Coordinated)
            && Heads.of(only.phrase) instanceof Name
            && clauses.stream().anyMatch(it -> it.isFact() && !isAgent(pronoun, it));
    return isInReach && !mayBeEmpty ? only : null;
  }

  /** A pronoun in a relative clause can refer to its noun, and one in "its nest" cannot. */
  private static boolean isBefore(Candidate candidate, Pronoun pronoun) {
    int position = requireNonNull(pronoun.word().span()).start();
    return candidate.span.end() <= position
        || (candidate.span.start() < position
            && candidate.phrase instanceof Quantified phrase
            && phrase.restriction().stream()
                .anyMatch(
                    it -> it.core() instanceof Clause && it.contains(part -> part == pronoun)));
  }

  private static boolean agrees(Candidate candidate, Semantics.Antecedents allowed) {
    return allowed.admits(candidate.category) && !allowed.exceptWords().contains(candidate.lemma);
  }

  /** The same phrase in two roles of a clause would be odd, and so would "he" and "it" for one. */
  private boolean isExcluded(Phrase phrase, Pronoun pronoun, List<Statement> clauses) {
    List<Node> partners =
        clauses.stream()
            .filter(Statement::isFact)
            .flatMap(clause -> clause.roles().stream())
            .filter(
                role -> role.filler() != pronoun && semantics.functors().is(SUBJECT, role.name()))
            .map(Statement.Role::filler)
            .toList();
    return partners.stream().anyMatch(partner -> isOrLeads(phrase, partner))
        || chosen.entrySet().stream()
            .anyMatch(
                other ->
                    other.getValue().phrase == phrase
                        && (partners.stream().anyMatch(partner -> partner == other.getKey())
                            || !other.getKey().word().name().equals(pronoun.word().name())));
  }

  private static boolean isOrLeads(Phrase phrase, Node partner) {
    return partner == phrase
        || (partner instanceof Referent referent && referent.quantifier() == phrase)
        || (partner instanceof Coordinated
            && partner.parts().stream().anyMatch(it -> it == phrase));
  }

  private boolean isAgent(Pronoun pronoun, Statement clause) {
    Statement.Role first = clause.roles().get(0);
    return first.filler() == pronoun
        && semantics.functors().agentRole().filter(first.name()::equals).isPresent();
  }
}
