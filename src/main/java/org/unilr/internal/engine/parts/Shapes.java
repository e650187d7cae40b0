package org.unilr.internal.engine.parts;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.reading.FullReading;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.input.repair.TokenCorrection;
import org.unilr.internal.input.segmentation.Excerpt;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.interpret.intents.Request;
import org.unilr.internal.interpret.intents.ValuedSlot;

/**
 * Every field of a reading. A new one goes in here and into the type system, and then reaches the
 * CAS, JSON, Spark and the workbench.
 */
public final class Shapes {
  public static final String TERM = "term";
  public static final String INTENTS = "intents";
  public static final String CORRECTIONS = "corrections";

  public static final String FACTS = "facts";
  private static final String INCOMPLETE = "incomplete";

  /** The fields of a reading that are made only if they are asked for. */
  static final Set<String> ON_REQUEST = Set.of(TERM, INTENTS, CORRECTIONS, FACTS);

  private static final Shape<ValuedSlot> SLOT =
      new Shape<ValuedSlot>("Slot", (slot, maker) -> maker.words(slot.span()))
          .with(Field.of("name", Field.Kind.TEXT), (slot, maker) -> slot.name())
          .withWords()
          .with(Field.of("value", Field.Kind.VALUE), (slot, maker) -> typed(slot.value()));

  private static final Shape<Request> INTENT = request("Intent");

  private static final Shape<Request> INCOMPLETE_INTENT =
      request("IncompleteIntent")
          .with(
              Field.of("missing", Field.Kind.TEXTS),
              (intent, maker) -> new Part.Texts(intent.missing()));

  private static final Shape<TokenCorrection> CORRECTION =
      new Shape<TokenCorrection>("Correction", (made, maker) -> maker.token(made.token()))
          .withWords()
          .with(Field.of("to", Field.Kind.TEXT), (made, maker) -> made.to());

  private static final Shape<FoundFact.Referent> REFERENT =
      new Shape<FoundFact.Referent>(
              "Referent",
              (referent, maker) ->
                  new Excerpt(new Span(0, 0), referent.begin(), referent.end(), referent.text()))
          .with(Field.of("text", Field.Kind.TEXT), (referent, maker) -> referent.text())
          .with(
              Field.of("sentence", Field.Kind.WHOLE_NUMBER),
              (referent, maker) -> referent.sentence())
          .with(
              Field.of("begin", Field.Kind.WHOLE_NUMBER).inCasAs("beginInSentence"),
              (referent, maker) -> referent.begin() - maker.beginOf(referent))
          .with(
              Field.of("end", Field.Kind.WHOLE_NUMBER).inCasAs("endInSentence"),
              (referent, maker) -> referent.end() - maker.beginOf(referent));

  private static final Shape<FoundFact.Role> ROLE =
      new Shape<FoundFact.Role>("Role", (role, maker) -> maker.words(role.span()))
          .with(Field.of("name", Field.Kind.TEXT), (role, maker) -> role.name())
          .withWords()
          .with(Field.of("confidence", Field.Kind.NUMBER), (role, maker) -> role.confidence())
          .with(
              Field.of("value", Field.Kind.VALUE).optional(), (role, maker) -> typed(role.value()))
          .with(
              Field.part("referent", REFERENT).optional(),
              (role, maker) -> maker.one(REFERENT, maker.referent(role)));

  private static final Shape<FoundFact> FACT =
      new Shape<FoundFact>("Fact", (fact, maker) -> maker.words(fact.span()))
          .with(Field.of("predicate", Field.Kind.TEXT), (fact, maker) -> fact.predicate())
          .withWords()
          .with(Field.of("holds", Field.Kind.TEXT), (fact, maker) -> fact.holds().written())
          .with(Field.of("under", Field.Kind.TEXTS), (fact, maker) -> new Part.Texts(fact.under()))
          .with(Field.parts("roles", ROLE), (fact, maker) -> maker.many(ROLE, fact.roles()));

  public static final Shape<FullReading> READING =
      new Shape<FullReading>("RankedReading", (reading, maker) -> maker.sentence())
          .with(
              Field.of("tree", Field.Kind.TEXT).inCasAs("pennTree"),
              (reading, maker) -> maker.tree())
          .with(Field.of("semantics", Field.Kind.TEXT), (reading, maker) -> reading.semantics())
          .with(Field.of("score", Field.Kind.NUMBER), (reading, maker) -> reading.score())
          .with(Field.parts("slots", SLOT), (reading, maker) -> maker.shared(SLOT, reading.slots()))
          .with(Field.of(TERM, Field.Kind.TERM).optional(), (reading, maker) -> maker.terms())
          .with(
              Field.parts(INTENTS, INTENT).optional(),
              (reading, maker) -> maker.many(INTENT, reading.intents()))
          .with(
              Field.parts(CORRECTIONS, CORRECTION).optional(),
              (reading, maker) -> maker.many(CORRECTION, maker.corrections()))
          .with(
              Field.parts(FACTS, FACT).optional(),
              (reading, maker) -> maker.many(FACT, maker.facts()))
          .with(
              Field.parts(INCOMPLETE, INCOMPLETE_INTENT).optional(),
              (reading, maker) ->
                  reading.incomplete().isEmpty()
                      ? null
                      : maker.many(INCOMPLETE_INTENT, reading.incomplete()));

  private Shapes() {}

  private static Shape<Request> request(String type) {
    return new Shape<Request>(type, (intent, maker) -> maker.sentence())
        .with(Field.of("name", Field.Kind.TEXT), (intent, maker) -> intent.name())
        .with(Field.of("negated", Field.Kind.FLAG), (intent, maker) -> intent.negated())
        .with(Field.parts("slots", SLOT), (intent, maker) -> maker.shared(SLOT, intent.slots()));
  }

  static Part.@Nullable Typed typed(@Nullable Object value) {
    return value == null ? null : Part.Typed.of(value);
  }
}
