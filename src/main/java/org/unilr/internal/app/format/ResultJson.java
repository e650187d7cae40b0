package org.unilr.internal.app.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.parts.Field;
import org.unilr.internal.engine.parts.Part;
import org.unilr.type.ParseOutcome;
import org.unilr.type.RankedReading;

/**
 * Writes the result of one sentence as JSON.
 *
 * @param document the text into which the result's offsets point
 * @param start where the sentence starts there. The offsets in JSON count from that
 */
public record ResultJson(JsonGenerator json, String document, int start) {
  public static void write(JsonGenerator json, String text, ParseOutcome outcome, boolean timing)
      throws IOException {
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
    ResultJson parts = new ResultJson(json, outcome.getCAS().getDocumentText(), outcome.getBegin());
    for (RankedReading reading : outcome.getReadings()) {
      parts.part(CasParts.read(reading));
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  public void part(Part part) throws IOException {
    json.writeStartObject();
    List<Field> fields = part.shape().fields();
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      Object value = part.values().get(i);
      if (field.kind() == Field.Kind.WORDS) {
        json.writeStringField("text", document.substring(part.begin(), part.end()));
        offsets(part.begin(), part.end());
      } else if (value != null || !field.isOptional()) {
        json.writeFieldName(field.name());
        value(value);
      }
    }
    json.writeEndObject();
  }

  private void value(@Nullable Object value) throws IOException {
    if (value instanceof Double number) {
      // JSON has no infinity, which is the logarithm of a probability of 0.
      json.writeNumber(Math.max(number, -Double.MAX_VALUE));
    } else if (value instanceof Integer number) {
      json.writeNumber(number);
    } else if (value instanceof Part.Texts texts) {
      json.writeArray(texts.texts().toArray(String[]::new), 0, texts.texts().size());
    } else if (value instanceof Part part) {
      part(part);
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Part.Typed typed) {
      typed(typed);
    } else if (value instanceof Part.Terms meaning) {
      term(meaning);
    } else if (value instanceof Part.Many many) {
      json.writeStartArray();
      for (Part part : many.parts()) {
        part(part);
      }
      json.writeEndArray();
    } else {
      json.writeString((String) value);
    }
  }

  private void offsets(int begin, int end) throws IOException {
    json.writeNumberField("begin", begin - start);
    json.writeNumberField("end", end - start);
  }

  private void typed(Part.Typed value) throws IOException {
    switch (value.kind()) {
      case Part.Typed.QUANTITY -> {
        json.writeStartObject();
        json.writeFieldName("amount");
        json.writeNumber(value.text());
        json.writeStringField("unit", value.unit());
        json.writeEndObject();
      }
      case Part.Typed.PERIOD -> {
        String[] ends = value.text().split("/", 2);
        json.writeStartObject();
        json.writeStringField("from", ends[0]);
        json.writeStringField("until", ends[1]);
        json.writeEndObject();
      }
      case Part.Typed.NUMBER -> json.writeNumber(value.text());
      default -> json.writeString(value.text());
    }
  }

  /** Writes a term without recursion, since a meaning may be as deep as its sentence is long. */
  public void term(Part.Terms meaning) throws IOException {
    Deque<Part.Subterm> open = new ArrayDeque<>();
    for (Part.Subterm term : meaning.terms()) {
      json.writeStartObject();
      if (term.isVariable()) {
        json.writeStringField("variable", term.name());
        json.writeEndObject();
      } else {
        json.writeStringField("functor", term.name());
        json.writeArrayFieldStart("args");
        open.push(term);
      }
      while (!open.isEmpty() && json.getOutputContext().getEntryCount() == open.element().arity()) {
        Part.Subterm done = open.pop();
        json.writeEndArray();
        if (done.begin() < done.end()) {
          offsets(done.begin(), done.end());
        }
        if (done.value() != null) {
          json.writeFieldName("value");
          typed(done.value());
        }
        json.writeEndObject();
      }
    }
  }
}
