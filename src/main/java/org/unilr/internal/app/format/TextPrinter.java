package org.unilr.internal.app.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.uima.jcas.cas.FSArray;
import org.unilr.Status;
import org.unilr.internal.app.drawing.DrawnTree;
import org.unilr.internal.app.drawing.TreeOutline;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.interpret.intents.Request;
import org.unilr.internal.support.text.Words;
import org.unilr.type.Correction;
import org.unilr.type.Fact;
import org.unilr.type.IncompleteIntent;
import org.unilr.type.Intent;
import org.unilr.type.ParseOutcome;
import org.unilr.type.RankedReading;
import org.unilr.type.Slot;

/** The {@code text} format: the sentence, and for each reading a drawn tree and its meaning. */
record TextPrinter(boolean timing) implements Printer {
  @Override
  public void print(SentenceText sentence, ParseOutcome outcome, ByteArrayOutputStream out) {
    StringBuilder text =
        new StringBuilder(sentence.text().replaceAll("\\s+", " ").strip()).append('\n');
    if (outcome.getStatus().equals(Status.PARSED.toString())) {
      text.append(outcome.getParses())
          .append(outcome.getParses().equals("1") ? " parse" : " parses");
    } else {
      text.append(outcome.getStatus().replace('-', ' '));
    }
    text.append(outcome.getMessage() == null ? "" : ": " + outcome.getMessage());
    text.append(timing ? " (" + outcome.getMicros() + " µs)\n" : "\n");
    for (RankedReading reading : outcome.getReadings()) {
      text.append(outcome.getReadings().size() > 1 ? "\nreading " + reading.getRank() + "\n" : "");
      text.append(TreeOutline.draw(new DrawnTree(reading.getPennTree(), sentence.tokens())));
      text.append(
          reading.getSemantics() == null ? "" : "meaning: " + reading.getSemantics() + "\n");
      reading.getSlots().stream()
          .filter(slot -> slot.getBegin() < slot.getEnd() || reading.getIntents() == null)
          .forEach(
              slot ->
                  text.append(
                      "slot: "
                          + slot.getName()
                          + " = "
                          + described(slot)
                          + "\n"
                          + (slot.getBegin() == slot.getEnd()
                                  || "text".equals(slot.getKind())
                                  || value(slot).equals(slot.getCoveredText())
                              ? ""
                              : "value: " + slot.getName() + " = " + value(slot) + "\n")));
      if (reading.getIntents() != null) {
        reading.getIntents().forEach(intent -> text.append("intent: " + described(intent) + "\n"));
      }
      if (reading.getIncomplete() != null) {
        reading
            .getIncomplete()
            .forEach(intent -> text.append("missing: " + described(intent) + "\n"));
      }
      if (reading.getFacts() != null) {
        reading.getFacts().forEach(fact -> text.append("fact: " + described(fact) + "\n"));
      }
      if (reading.getCorrections() != null) {
        reading.getCorrections().forEach(made -> text.append(described(made) + "\n"));
      }
      text.append(
          reading.getScore() == 0
              ? ""
              : String.format(Locale.ROOT, "score: %.4f\n", reading.getScore()));
    }
    out.writeBytes(Words.printable(text.append('\n').toString()).getBytes(UTF_8));
  }

  /** A slot's line has its words, as scripts expect. An implied slot has only its value to show. */
  private static String described(Slot slot) {
    return slot.getBegin() < slot.getEnd() ? slot.getCoveredText() : value(slot);
  }

  private static String value(Slot slot) {
    return slot.getValue() + (slot.getUnit() == null ? "" : " " + slot.getUnit());
  }

  private static String described(Fact fact) {
    return FoundFact.describe(
        fact.getHolds(),
        List.of(fact.getUnder().toArray()),
        fact.getPredicate(),
        fact.getRoles().stream()
            .map(
                role ->
                    FoundFact.describe(
                        role.getName(),
                        role.getCoveredText(),
                        role.getReferent() == null ? null : role.getReferent().getText())));
  }

  private static String described(Correction made) {
    return made.getTo().isEmpty()
        ? "passed over: " + made.getCoveredText()
        : "corrected: " + made.getCoveredText() + " to " + made.getTo();
  }

  private static String described(Intent intent) {
    return Request.describe(
        List.of(), intent.getNegated(), intent.getName(), described(intent.getSlots()));
  }

  private static String described(IncompleteIntent intent) {
    return Request.describe(
        List.of(intent.getMissing().toArray()),
        intent.getNegated(),
        intent.getName(),
        described(intent.getSlots()));
  }

  private static String described(FSArray<Slot> slots) {
    return slots.stream()
        .map(slot -> slot.getName() + "=" + value(slot))
        .collect(Collectors.joining(", "));
  }
}
