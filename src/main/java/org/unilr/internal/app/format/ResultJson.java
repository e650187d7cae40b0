package org.unilr.internal.app.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.result.ReadingResult;
import org.unilr.internal.result.ReadingResult.Correction;
import org.unilr.internal.result.ReadingResult.Fact;
import org.unilr.internal.result.ReadingResult.Intent;
import org.unilr.internal.result.ReadingResult.Referent;
import org.unilr.internal.result.ReadingResult.Role;
import org.unilr.internal.result.ReadingResult.Slot;
import org.unilr.internal.result.ReadingResult.Subterm;
import org.unilr.internal.result.ReadingResult.TextSpan;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.result.TypedValue;

/**
 * Writes the result of one sentence as JSON.
 *
 * @param start the offset of the sentence in its document. The offsets in JSON count from there
 */
public record ResultJson(JsonGenerator json, int start) {
  /** Returns a line of the {@code jsonl} format. */
  public static byte[] line(SentenceResult result, boolean timing) {
    return Json.bytes(
        json -> {
          json.writeStartObject();
          sentence(json, result, timing);
          json.writeEndObject();
          json.writeRaw('\n');
        });
  }

  /** Writes the fields of a sentence into the object that is open. */
  public static void sentence(JsonGenerator json, SentenceResult result, boolean timing)
      throws IOException {
    json.writeStringField("text", result.sentence().text());
    json.writeStringField("status", result.status());
    json.writeNumberField("parses", result.parses());
    json.writeStringField("message", result.message());
    if (timing) {
      json.writeNumberField("micros", result.micros());
    }
    ResultJson writer = new ResultJson(json, result.sentence().begin());
    Json.objects(json, "readings", result.readings(), writer::reading);
  }

  /** Writes the fields of a reading into the object that is open. */
  public void reading(ReadingResult reading) throws IOException {
    json.writeStringField("tree", reading.brackets());
    json.writeStringField("semantics", reading.semantics());
    // JSON has no infinity, which is the logarithm of a probability of 0.
    json.writeNumberField("score", Math.max(reading.score(), -Double.MAX_VALUE));
    Json.objects(json, "slots", reading.slots(), this::slot);
    if (reading.term() != null) {
      json.writeFieldName("term");
      term(reading.term());
    }
    Json.objects(json, "intents", reading.intents(), this::intent);
    Json.objects(json, "corrections", reading.corrections(), this::correction);
    Json.objects(json, "facts", reading.facts(), this::fact);
    if (!reading.incomplete().isEmpty()) {
      Json.objects(json, "incomplete", reading.incomplete(), this::intent);
    }
    Json.objects(json, "mentions", reading.mentions(), this::mention);
    Json.objects(json, "events", reading.events(), this::event);
  }

  private void mention(ReadingResult.Mention mention) throws IOException {
    words(mention.words());
    words("head", mention.head());
    json.writeStringField("status", mention.status());
    words("cue", mention.cue());
    words("name", mention.name());
    optional("type", mention.type());
    value(mention.value());
    referent("referent", mention.referent());
  }

  private void event(ReadingResult.Event event) throws IOException {
    json.writeStringField("name", event.name());
    words(event.words());
    json.writeStringField("holds", event.holds());
    Json.objects(json, "places", event.places(), this::place);
    Json.strings(json, "under", event.under());
    optional("force", event.force());
    referent("source", event.source());
    if (event.confidence() != null) {
      json.writeNumberField("confidence", event.confidence());
    }
  }

  private void place(ReadingResult.EventPlace place) throws IOException {
    json.writeStringField("name", place.name());
    words(place.words());
    json.writeStringField("cell", place.cell());
    if (place.mention() != null) {
      json.writeNumberField("mention", place.mention());
    }
  }

  private void optional(String name, @Nullable String text) throws IOException {
    if (text != null) {
      json.writeStringField(name, text);
    }
  }

  private void words(String name, @Nullable TextSpan words) throws IOException {
    if (words != null) {
      json.writeObjectFieldStart(name);
      words(words);
      json.writeEndObject();
    }
  }

  private void slot(Slot slot) throws IOException {
    json.writeStringField("name", slot.name());
    words(slot.words());
    if (slot.value() == null) {
      json.writeNullField("value");
    }
    value(slot.value());
  }

  private void intent(Intent intent) throws IOException {
    json.writeStringField("name", intent.name());
    json.writeBooleanField("negated", intent.negated());
    Json.objects(json, "slots", intent.slots(), this::slot);
    if (!intent.missing().isEmpty()) {
      Json.strings(json, "missing", intent.missing());
    }
  }

  private void correction(Correction correction) throws IOException {
    words(correction.token());
    json.writeStringField("to", correction.to());
  }

  private void fact(Fact fact) throws IOException {
    json.writeStringField("predicate", fact.predicate());
    words(fact.word());
    json.writeStringField("holds", fact.holds());
    Json.strings(json, "under", fact.under());
    Json.objects(json, "roles", fact.roles(), this::role);
    json.writeStringField("kind", fact.kind());
    json.writeNumberField("confidence", fact.confidence());
    optional("force", fact.force());
    referent("source", fact.source());
  }

  private void role(Role role) throws IOException {
    json.writeStringField("name", role.name());
    words(role.words());
    json.writeNumberField("confidence", role.confidence());
    value(role.value());
    referent("referent", role.referent());
    if (role.fact() != null) {
      json.writeNumberField("fact", role.fact());
    }
    if (role.mentions() != null) {
      json.writeFieldName("mentions");
      json.writeArray(
          role.mentions().stream().mapToInt(Integer::intValue).toArray(),
          0,
          role.mentions().size());
    }
  }

  private void referent(String name, @Nullable Referent referent) throws IOException {
    if (referent != null) {
      json.writeObjectFieldStart(name);
      json.writeStringField("text", referent.text());
      json.writeNumberField("sentence", referent.sentence());
      json.writeNumberField("begin", referent.beginInSentence());
      json.writeNumberField("end", referent.endInSentence());
      json.writeEndObject();
    }
  }

  private void words(TextSpan words) throws IOException {
    json.writeStringField("text", words.text());
    offsets(words.begin(), words.end());
  }

  private void offsets(int begin, int end) throws IOException {
    json.writeNumberField("begin", begin - start);
    json.writeNumberField("end", end - start);
  }

  private void value(@Nullable TypedValue value) throws IOException {
    if (value == null) {
      return;
    }
    json.writeFieldName("value");
    switch (value.kind()) {
      case QUANTITY -> {
        json.writeStartObject();
        json.writeFieldName("amount");
        json.writeNumber(value.text());
        json.writeStringField("unit", value.unit());
        json.writeEndObject();
      }
      case PERIOD -> {
        String[] ends = value.text().split("/", 2);
        json.writeStartObject();
        json.writeStringField("from", ends[0]);
        json.writeStringField("until", ends[1]);
        json.writeEndObject();
      }
      case NUMBER -> json.writeNumber(value.text());
      default -> json.writeString(value.text());
    }
  }

  /** Writes a term without recursion, since a meaning may be as deep as its sentence is long. */
  public void term(List<Subterm> preorder) throws IOException {
    Deque<Subterm> open = new ArrayDeque<>();
    for (Subterm term : preorder) {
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
        Subterm done = open.pop();
        json.writeEndArray();
        if (done.begin() < done.end()) {
          offsets(done.begin(), done.end());
        }
        value(done.value());
        json.writeEndObject();
      }
    }
  }
}
