package org.unilr.internal.interpret.facts;

import static org.unilr.internal.grammar.rule.FunctorKind.CONDITIONS;
import static org.unilr.internal.grammar.rule.FunctorKind.ELIDED;
import static org.unilr.internal.grammar.rule.FunctorKind.REPORTS;
import static org.unilr.internal.grammar.rule.FunctorKind.SEEKS;
import static org.unilr.internal.grammar.rule.FunctorKind.UNPLACED;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Factuality;
import org.unilr.internal.interpret.form.Force;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Statement;

/** Puts the items of a list under what leads in to it: "You must not do any of the following:". */
public final class LeadIns {
  /**
   * What stands above the items.
   *
   * @param isRule whether an item that looks like an order only names what the lead-in is about
   * @param isInItem whether the paragraph so far belongs to the list
   */
  public record LeadIn(
      Factuality factuality, boolean isRule, @Nullable Report report, boolean isInItem) {
    LeadIn inNewParagraph() {
      return new LeadIn(factuality, isRule, report, false);
    }

    LeadIn fromNextSentence() {
      return new LeadIn(
          factuality, isRule, report == null ? null : report.fromNextSentence(), isInItem);
    }
  }

  private static final String COLON = ":";
  private static final Pattern MARKER =
      Pattern.compile("\\(? ?(\\d{1,2}|[a-zA-Z]|[ivx]{1,4}) ?[.)].*|[-–*+•◦▪‣·].*", Pattern.DOTALL);

  /** How many words a marker has at most. */
  private static final int MARKER_WORDS = 3;

  private final Syntax syntax;
  private final int colon;

  LeadIns(Syntax syntax) {
    this.syntax = syntax;
    colon =
        IntStream.range(0, syntax.length())
            .filter(word -> syntax.word(word).equals(COLON))
            .findFirst()
            .orElse(-1);
  }

  /** Returns the last statement before the sentence's colon that no noun depends on, or null. */
  @Nullable Statement leading(List<Statement> statements) {
    Statement last = null;
    for (Statement statement : statements) {
      Factuality own = statement.factuality();
      if (statement.span().start() < colon
          && statement.kind() != Statement.Kind.NOUN
          && (own.isMain() || !own.under().isEmpty())) {
        last = statement;
      }
    }
    return last;
  }

  /** Returns what a statement before the colon means for the items, or null if nothing. */
  @Nullable LeadIn of(Statement lead, @Nullable Report report) {
    Factuality own = lead.factuality();
    Functor verb = lead.word();
    if (syntax
            .semantics()
            .functors()
            .is(CONDITIONS, syntax.lemma(colon - 1).toLowerCase(Locale.ROOT))
        || own.isCondition()) {
      return new LeadIn(detached(own.granted().asCondition()), true, report, true);
    }
    if (verb.is(REPORTS) && Force.of(verb) == null) {
      return new LeadIn(detached(own.withoutForce().below(verb)), false, report, true);
    }
    if (verb.is(ELIDED) || verb.is(SEEKS) || Force.of(verb) != null) {
      return new LeadIn(
          detached(verb.is(ELIDED) ? own : own.below(verb)).with(Truth.OPEN), true, report, true);
    }
    return own.truth() == Truth.YES
        ? null
        : new LeadIn(detached(own.withoutForce().suspended(verb)), false, report, true);
  }

  private static Factuality detached(Factuality own) {
    List<Functor> under =
        own.under().stream().map(it -> new Functor(it.name(), null, it.kinds())).toList();
    return Factuality.TOP.within(under, 0).with(own.truth());
  }

  /** Tells whether the sentence's own list goes on in the next one, or starts there. */
  boolean announces() {
    return colon == syntax.length() - 1 || (colon >= 0 && hasMarker(colon + 1));
  }

  /** Tells whether a statement stands in an item after the sentence's own colon. */
  boolean isOwnItem(LeadIn list, Statement statement) {
    return colon >= 0
        && statement.span().start() > colon
        && (list.isRule || hasMarker(colon + 1) || isOrder(statement));
  }

  /** Tells whether the sentence is an item of the list before it, or a further sentence of one. */
  boolean continues(LeadIn list, List<Statement> statements) {
    boolean isOrder = statements.stream().findFirst().filter(LeadIns::isOrder).isPresent();
    return hasMarker(0) || isOrder || list.isInItem;
  }

  private boolean hasMarker(int start) {
    int end = Math.min(syntax.length(), start + MARKER_WORDS);
    return start < end && MARKER.matcher(syntax.excerpt(new Span(start, end)).text()).matches();
  }

  /** An order, or a verb without a tense: a rule has put an operator without words above it. */
  private static boolean isOrder(Statement statement) {
    List<Functor> under = statement.factuality().under();
    return !under.isEmpty()
        && under.get(0).span() == null
        && (under.get(0).is(UNPLACED) || Force.of(under.get(0)) != null);
  }

  /** Returns a statement of an item with the lead-in above it, unless the form has seen to that. */
  static Statement under(LeadIn list, Statement item) {
    Factuality own = item.factuality();
    List<Functor> above = list.factuality.under();
    if (isOrder(item)) {
      return list.isRule ? item.with(own.within(above, 1)) : item;
    }
    boolean isClaim = own.isMain() || !own.under().isEmpty() || (list.isRule && !own.isPast());
    if (!isClaim
        || (own.truth() == Truth.OPEN
            && own.under().stream()
                .map(Functor::name)
                .toList()
                .containsAll(above.stream().map(Functor::name).toList()))) {
      return item;
    }
    // An item with a subject of its own is not what the lead-in asks of its subject.
    Factuality placed = own.within(list.factuality.withoutForce().under(), 0);
    return item.with(list.factuality.truth() == Truth.YES ? placed : placed.with(Truth.OPEN));
  }
}
