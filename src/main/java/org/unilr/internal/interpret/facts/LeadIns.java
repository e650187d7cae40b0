package org.unilr.internal.interpret.facts;

import static org.unilr.internal.grammar.rule.FunctorKind.CONDITIONS;
import static org.unilr.internal.grammar.rule.FunctorKind.ELIDED;
import static org.unilr.internal.grammar.rule.FunctorKind.REPORTS;
import static org.unilr.internal.grammar.rule.FunctorKind.SEEKS;
import static org.unilr.internal.grammar.rule.FunctorKind.UNPLACED;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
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
   * @param marker that of the first item; null until there is one
   * @param outer the list that this one's lead-in is an item of
   */
  public record LeadIn(
      Factuality factuality,
      boolean isRule,
      @Nullable Report report,
      boolean isInItem,
      @Nullable Marker marker,
      @Nullable LeadIn outer) {
    LeadIn inNewParagraph() {
      return new LeadIn(factuality, isRule, report, false, marker, outer);
    }

    LeadIn alone() {
      return new LeadIn(factuality, isRule, report, isInItem, marker, null);
    }

    LeadIn inItem(@Nullable Marker own) {
      return new LeadIn(factuality, isRule, report, true, marker == null ? own : marker, outer);
    }

    LeadIn fromNextSentence() {
      return new LeadIn(
          factuality,
          isRule,
          report == null ? null : report.fromNextSentence(),
          isInItem,
          marker,
          outer == null ? null : outer.fromNextSentence());
    }
  }

  /** What an item starts with. A bare number, as in "2.", ranks above letters and bullets. */
  public enum Marker {
    NUMBER,
    OTHER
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
  @Nullable LeadIn of(Statement lead, @Nullable Report report, @Nullable LeadIn outer) {
    // Only a list of numbers can be returned to, so no other is kept, and none above that one.
    LeadIn around = outer == null || outer.marker == Marker.NUMBER ? outer : outer.outer;
    BiFunction<Factuality, Boolean, LeadIn> list =
        (above, isRule) ->
            new LeadIn(
                above,
                isRule,
                report,
                true,
                markerAt(colon + 1),
                around == null ? null : around.alone());
    Factuality own = lead.factuality();
    Functor verb = lead.word();
    if (syntax
            .semantics()
            .functors()
            .is(CONDITIONS, syntax.lemma(colon - 1).toLowerCase(Locale.ROOT))
        || own.isCondition()) {
      return list.apply(detached(own.granted().asCondition()), true);
    }
    if (verb.is(REPORTS) && Force.of(verb) == null) {
      return list.apply(detached(own.withoutForce().below(verb)), false);
    }
    if (verb.is(ELIDED) || verb.is(SEEKS) || Force.of(verb) != null) {
      return list.apply(detached(verb.is(ELIDED) ? own : own.below(verb)).with(Truth.OPEN), true);
    }
    return own.truth() == Truth.YES
        ? null
        : list.apply(detached(own.withoutForce().suspended(verb)), false);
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

  /** Returns the list of which the sentence is an item, or a further sentence of one; or null. */
  @Nullable LeadIn continued(@Nullable LeadIn before, List<Statement> statements) {
    Marker own = markerAt(0);
    LeadIn list = before;
    while (list != null && own == Marker.NUMBER && list.marker == Marker.OTHER) {
      list = list.outer;
    }
    boolean isOrder = statements.stream().findFirst().filter(LeadIns::isOrder).isPresent();
    return list != null && (own != null || isOrder || list.isInItem) ? list.inItem(own) : null;
  }

  private boolean hasMarker(int start) {
    return markerAt(start) != null;
  }

  private @Nullable Marker markerAt(int start) {
    int end = Math.min(syntax.length(), start + MARKER_WORDS);
    String text = start < end ? syntax.excerpt(new Span(start, end)).text() : "";
    if (!MARKER.matcher(text).matches()) {
      return null;
    }
    return Character.isDigit(text.charAt(0)) ? Marker.NUMBER : Marker.OTHER;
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
