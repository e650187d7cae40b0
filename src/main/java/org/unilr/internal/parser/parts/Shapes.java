package org.unilr.internal.parser.parts;

import org.jspecify.annotations.Nullable;
import org.unilr.internal.parser.result.Analysis;
import org.unilr.internal.parser.result.FullReading;

/**
 * Every field of a reading. A new one goes in here and into the type system, and then reaches the
 * CAS, JSON, Spark and the workbench.
 */
public final class Shapes {
  public static final String TERM = "term";
  public static final String INTENTS = "intents";
  public static final String CORRECTIONS = "corrections";

  private static final Shape<FullReading.Slot> SLOT =
      new Shape<FullReading.Slot>("Slot", (slot, maker) -> maker.words(slot.span()))
          .with(Field.of("name", Field.Kind.TEXT), (slot, maker) -> slot.name())
          .withWords()
          .with(Field.of("value", Field.Kind.VALUE), (slot, maker) -> typed(slot.value()));

  private static final Shape<FullReading.Intent> INTENT =
      new Shape<FullReading.Intent>("Intent", (intent, maker) -> maker.sentence())
          .with(Field.of("name", Field.Kind.TEXT), (intent, maker) -> intent.name())
          .with(Field.of("negated", Field.Kind.FLAG), (intent, maker) -> intent.negated())
          .with(Field.parts("slots", SLOT), (intent, maker) -> maker.shared(SLOT, intent.slots()));

  private static final Shape<Analysis.Correction> CORRECTION =
      new Shape<Analysis.Correction>("Correction", (made, maker) -> maker.token(made.token()))
          .withWords()
          .with(Field.of("to", Field.Kind.TEXT), (made, maker) -> made.to());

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
              (reading, maker) -> maker.many(CORRECTION, maker.corrections()));

  private Shapes() {}

  private static Part.@Nullable Typed typed(@Nullable Object value) {
    return value == null ? null : Part.Typed.of(value);
  }
}
