package org.unilr.internal.app.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.type.ParseOutcome;
import org.unilr.type.RankedReading;
import org.unilr.type.Slot;

/** The {@code jsonl} format: one object a line. */
record JsonPrinter(boolean timing) implements Printer {
  private static final JsonFactory FACTORY = new JsonFactory();

  @Override
  public void print(SentenceText sentence, ParseOutcome outcome, ByteArrayOutputStream out) {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("text", sentence.text());
      json.writeStringField("status", outcome.getStatus());
      json.writeFieldName("parses");
      json.writeNumber(outcome.getParses());
      json.writeStringField("message", Objects.requireNonNullElse(outcome.getMessage(), ""));
      if (timing) {
        json.writeNumberField("micros", outcome.getMicros());
      }
      json.writeArrayFieldStart("readings");
      for (RankedReading reading : outcome.getReadings()) {
        write(reading, json);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(RankedReading reading, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("tree", reading.getPennTree());
    json.writeStringField("semantics", reading.getSemantics());
    // JSON has no infinity, which is the logarithm of a probability of 0.
    json.writeNumberField("score", Math.max(reading.getScore(), -Double.MAX_VALUE));
    json.writeArrayFieldStart("slots");
    for (Slot slot : reading.getSlots()) {
      json.writeStartObject();
      json.writeStringField("name", slot.getName());
      json.writeStringField("text", slot.getCoveredText());
      json.writeNumberField("begin", slot.getBegin() - reading.getBegin());
      json.writeNumberField("end", slot.getEnd() - reading.getBegin());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
