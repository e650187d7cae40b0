package org.unilr.uima;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.unilr.Offsets;
import org.unilr.Quantity;
import org.unilr.Reading;
import org.unilr.Term;
import org.unilr.internal.parser.values.SlotValues;
import org.unilr.type.Correction;
import org.unilr.type.Intent;
import org.unilr.type.MeaningTerm;
import org.unilr.type.RankedReading;
import org.unilr.type.Slot;

/**
 * Makes the annotations of one reading that applications act on: slots, intents, corrections and
 * the meaning as data.
 */
final class ReadingWriter {
  private static final Map<Class<?>, String> KINDS =
      Map.of(
          BigDecimal.class,
          "number",
          Quantity.class,
          "quantity",
          LocalDate.class,
          "date",
          LocalTime.class,
          "time",
          LocalDateTime.class,
          "datetime",
          Duration.class,
          "duration",
          Period.class,
          "duration");

  private final JCas jcas;
  private final Reading reading;
  private final RankedReading ranked;
  private final IdentityHashMap<Reading.Slot, Slot> slotByFound = new IdentityHashMap<>();
  private final List<Annotation> written = new ArrayList<>();

  /**
   * A CAS that was made with an earlier release's types has no place for more than a slot's name.
   */
  private final boolean hasTypes;

  ReadingWriter(JCas jcas, Reading reading, RankedReading ranked) {
    this.jcas = jcas;
    this.reading = reading;
    this.ranked = ranked;
    hasTypes = hasTypes(jcas);
  }

  static boolean hasTypes(JCas jcas) {
    return jcas.getTypeSystem().getType(Intent._TypeName) != null;
  }

  /**
   * Fills in the reading, and returns the annotations that belong in the indexes if it is the best.
   */
  List<Annotation> write(CasOutput settings) {
    ranked.setSlots(slots(reading.slots()));
    if (hasTypes && settings.intents()) {
      ranked.setIntents(
          CasWriter.array(jcas, reading.intents().stream().map(this::intent).toList()));
    }
    if (hasTypes && settings.corrections()) {
      ranked.setCorrections(
          CasWriter.array(jcas, reading.corrections().stream().map(this::correction).toList()));
    }
    if (hasTypes && settings.terms()) {
      reading.term().ifPresent(term -> ranked.setTerm(terms(term)));
    }
    return written;
  }

  private <T extends Annotation> T noted(T annotation) {
    written.add(annotation);
    return annotation;
  }

  private FSArray<Slot> slots(List<Reading.Slot> found) {
    List<Slot> slots = new ArrayList<>(found.size());
    found.forEach(slot -> slots.add(slotByFound.computeIfAbsent(slot, this::slot)));
    return CasWriter.array(jcas, slots);
  }

  private Slot slot(Reading.Slot found) {
    Offsets offsets = reading.offsets(found);
    Slot slot = noted(new Slot(jcas, offsets.begin(), offsets.end()));
    slot.setName(found.name());
    if (hasTypes) {
      reading
          .value(found)
          .ifPresent(
              value -> {
                slot.setKind(kindOf(value));
                slot.setValue(
                    SlotValues.text(
                        value instanceof Quantity quantity ? quantity.amount() : value));
                slot.setUnit(value instanceof Quantity quantity ? quantity.unit() : null);
              });
    }
    return slot;
  }

  private static String kindOf(Object value) {
    return KINDS.getOrDefault(value.getClass(), "text");
  }

  private Intent intent(Reading.Intent found) {
    Intent intent = noted(new Intent(jcas, ranked.getBegin(), ranked.getEnd()));
    intent.setName(found.name());
    intent.setNegated(found.negated());
    intent.setSlots(slots(found.slots()));
    return intent;
  }

  private Correction correction(Reading.Correction made) {
    Correction correction =
        noted(new Correction(jcas, made.offsets().begin(), made.offsets().end()));
    correction.setTo(made.to());
    return correction;
  }

  /**
   * Arguments come after their term, so going backwards finds them made. No recursion is needed,
   * however deep the meaning.
   */
  private MeaningTerm terms(Term whole) {
    List<Term> terms = whole.subterms();
    Deque<MeaningTerm> made = new ArrayDeque<>();
    for (int at = terms.size() - 1; at >= 0; at--) {
      Term term = terms.get(at);
      Offsets offsets = term.offsets().orElse(new Offsets(ranked.getBegin(), ranked.getBegin()));
      MeaningTerm part = noted(new MeaningTerm(jcas, offsets.begin(), offsets.end()));
      part.setFunctor(term.isVariable() ? null : term.name());
      part.setVariable(term.isVariable() ? term.name() : null);
      part.setArguments(
          CasWriter.array(jcas, term.arguments().stream().map(argument -> made.pop()).toList()));
      made.push(part);
    }
    return made.pop();
  }
}
