package org.unilr.internal.app.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.drawing.TreeOutline;
import org.unilr.internal.app.format.Printer.Entry;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.interpret.intents.Request;
import org.unilr.internal.result.ReadingResult;
import org.unilr.internal.result.ReadingResult.Correction;
import org.unilr.internal.result.ReadingResult.Fact;
import org.unilr.internal.result.ReadingResult.Intent;
import org.unilr.internal.result.ReadingResult.Role;
import org.unilr.internal.result.ReadingResult.Slot;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.result.TypedValue;
import org.unilr.internal.support.text.Words;

/** The {@code text} format: the sentence, and for each reading a drawn tree and its meaning. */
record TextPrinter(boolean timing) implements Printer {
  @Override
  public byte[] print(SentenceResult result, Entry entry) {
    StringBuilder text =
        new StringBuilder(result.sentence().text().replaceAll("\\s+", " ").strip()).append('\n');
    if (result.parses().signum() > 0) {
      text.append(result.parses())
          .append(result.parses().equals(BigInteger.ONE) ? " parse" : " parses");
    } else {
      text.append(result.status().replace('-', ' '));
    }
    text.append(result.message().isEmpty() ? "" : ": " + result.message());
    text.append(timing ? " (" + result.micros() + " µs)\n" : "\n");
    List<ReadingResult> readings = result.readings();
    for (int rank = 1; rank <= readings.size(); rank++) {
      text.append(readings.size() > 1 ? "\nreading " + rank + "\n" : "");
      append(readings.get(rank - 1), text);
    }
    return Words.printable(text.append('\n').toString()).getBytes(UTF_8);
  }

  private static void append(ReadingResult reading, StringBuilder text) {
    text.append(TreeOutline.draw(requireNonNull(reading.tree())));
    text.append(reading.semantics() == null ? "" : "meaning: " + reading.semantics() + "\n");
    for (Slot slot : reading.slots()) {
      // Where there are intents, those show the implied slots.
      if (!slot.words().text().isEmpty() || reading.intents() == null) {
        text.append(lines(slot));
      }
    }
    appendEach(reading.intents(), intent -> "intent: " + described(intent), text);
    appendEach(reading.incomplete(), intent -> "missing: " + described(intent), text);
    appendEach(reading.facts(), fact -> "fact: " + described(fact), text);
    appendEach(reading.mentions(), TextPrinter::described, text);
    appendEach(reading.events(), TextPrinter::described, text);
    appendEach(reading.corrections(), TextPrinter::described, text);
    text.append(
        reading.score() == 0 ? "" : String.format(Locale.ROOT, "score: %.4f\n", reading.score()));
  }

  private static <T> void appendEach(
      @Nullable List<T> items, Function<T, String> line, StringBuilder text) {
    if (items != null) {
      items.forEach(item -> text.append(line.apply(item)).append('\n'));
    }
  }

  /** A slot's line has its words, as scripts expect. An implied slot has only its value to show. */
  private static String lines(Slot slot) {
    String value = value(slot);
    String shown = slot.words().text().isEmpty() ? value : slot.words().text();
    boolean isText = slot.value() != null && slot.value().kind() == TypedValue.Kind.TEXT;
    String line = "slot: " + slot.name() + " = " + shown + "\n";
    return isText || value.equals(shown)
        ? line
        : line + "value: " + slot.name() + " = " + value + "\n";
  }

  private static String value(Slot slot) {
    TypedValue value = slot.value();
    return value == null ? "null" : value.text() + (value.unit() == null ? "" : " " + value.unit());
  }

  private static String described(Fact fact) {
    return FoundFact.describe(
            fact.holds(),
            fact.under(),
            fact.predicate(),
            fact.roles().stream().map(TextPrinter::described))
        + (fact.force() == null ? "" : "\nforce: " + fact.force())
        + (fact.source() == null ? "" : "\nsource: " + fact.source().text());
  }

  private static String described(ReadingResult.Mention mention) {
    TypedValue value = mention.value();
    return "mention: "
        + mention.status()
        + " "
        + mention.words().text()
        + (mention.type() == null ? "" : ", " + mention.type())
        + (value == null
            ? ""
            : " = " + value.text() + (value.unit() == null ? "" : " " + value.unit()))
        + (mention.referent() == null ? "" : " [" + mention.referent().text() + "]");
  }

  private static String described(ReadingResult.Event event) {
    return "event: "
        + FoundFact.describe(
            event.holds(),
            event.under(),
            event.name(),
            event.places().stream().map(place -> place.name() + "=" + place.cell()));
  }

  private static String described(Role role) {
    return FoundFact.describe(
        role.name(), role.words().text(), role.referent() == null ? null : role.referent().text());
  }

  private static String described(Correction made) {
    return made.to().isEmpty()
        ? "passed over: " + made.token().text()
        : "corrected: " + made.token().text() + " to " + made.to();
  }

  private static String described(Intent intent) {
    String slots =
        intent.slots().stream()
            .map(slot -> slot.name() + "=" + value(slot))
            .collect(Collectors.joining(", "));
    return Request.describe(intent.missing(), intent.negated(), intent.name(), slots);
  }
}
