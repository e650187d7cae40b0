package org.unilr.internal.app.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.unilr.type.Correction;
import org.unilr.type.Intent;
import org.unilr.type.MeaningTerm;
import org.unilr.type.ParseOutcome;
import org.unilr.type.RankedReading;
import org.unilr.type.Slot;

/**
 * Writes the result of one sentence as a JSON object. Offsets count from the start of the sentence.
 */
public record ResultJson(JsonGenerator json, int start) {
  public void write(String text, ParseOutcome outcome, boolean timing) throws IOException {
    json.writeStartObject();
    json.writeStringField("text", text);
    json.writeStringField("status", outcome.getStatus());
    json.writeFieldName("parses");
    json.writeNumber(outcome.getParses());
    json.writeStringField("message", Objects.requireNonNullElse(outcome.getMessage(), ""));
    if (timing) {
      json.writeNumberField("micros", outcome.getMicros());
    }
    json.writeArrayFieldStart("readings");
    for (RankedReading reading : outcome.getReadings()) {
      reading(reading);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void reading(RankedReading reading) throws IOException {
    json.writeStartObject();
    json.writeStringField("tree", reading.getPennTree());
    json.writeStringField("semantics", reading.getSemantics());
    // JSON has no infinity, which is the logarithm of a probability of 0.
    json.writeNumberField("score", Math.max(reading.getScore(), -Double.MAX_VALUE));
    slots(reading.getSlots());
    if (reading.getTerm() != null) {
      json.writeFieldName("term");
      term(reading.getTerm());
    }
    if (reading.getIntents() != null) {
      json.writeArrayFieldStart("intents");
      for (Intent intent : reading.getIntents()) {
        json.writeStartObject();
        json.writeStringField("name", intent.getName());
        json.writeBooleanField("negated", intent.getNegated());
        slots(intent.getSlots());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    if (reading.getCorrections() != null) {
      json.writeArrayFieldStart("corrections");
      for (Correction correction : reading.getCorrections()) {
        json.writeStartObject();
        json.writeStringField("text", correction.getCoveredText());
        offsets(correction);
        json.writeStringField("to", correction.getTo());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private void offsets(Annotation words) throws IOException {
    json.writeNumberField("begin", words.getBegin() - start);
    json.writeNumberField("end", words.getEnd() - start);
  }

  private void slots(FSArray<Slot> slots) throws IOException {
    json.writeArrayFieldStart("slots");
    for (Slot slot : slots) {
      json.writeStartObject();
      json.writeStringField("name", slot.getName());
      json.writeStringField("text", slot.getCoveredText());
      offsets(slot);
      json.writeFieldName("value");
      value(slot);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void value(Slot slot) throws IOException {
    if ("quantity".equals(slot.getKind())) {
      json.writeStartObject();
      json.writeFieldName("amount");
      json.writeNumber(slot.getValue());
      json.writeStringField("unit", slot.getUnit());
      json.writeEndObject();
    } else if ("number".equals(slot.getKind())) {
      json.writeNumber(slot.getValue());
    } else {
      json.writeString(slot.getValue());
    }
  }

  /** Writes a term without recursion, since a meaning may be as deep as its sentence is long. */
  public void term(MeaningTerm whole) throws IOException {
    Deque<MeaningTerm> open = new ArrayDeque<>();
    Deque<Iterator<MeaningTerm>> rests = new ArrayDeque<>(List.of(List.of(whole).iterator()));
    while (!open.isEmpty() || rests.element().hasNext()) {
      if (!rests.element().hasNext()) {
        rests.pop();
        json.writeEndArray();
        MeaningTerm done = open.pop();
        if (done.getBegin() < done.getEnd()) {
          offsets(done);
        }
        json.writeEndObject();
        continue;
      }
      MeaningTerm term = rests.element().next();
      json.writeStartObject();
      if (term.getVariable() != null) {
        json.writeStringField("variable", term.getVariable());
        json.writeEndObject();
      } else {
        json.writeStringField("functor", term.getFunctor());
        json.writeArrayFieldStart("args");
        open.push(term);
        rests.push(term.getArguments().iterator());
      }
    }
  }
}
