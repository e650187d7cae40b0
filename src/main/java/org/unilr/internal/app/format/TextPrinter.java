package org.unilr.internal.app.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Locale;
import org.unilr.Status;
import org.unilr.internal.app.drawing.DrawnTree;
import org.unilr.internal.app.drawing.TreeOutline;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.support.text.Words;
import org.unilr.type.ParseOutcome;
import org.unilr.type.RankedReading;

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
      reading
          .getSlots()
          .forEach(
              slot ->
                  text.append("slot: " + slot.getName() + " = " + slot.getCoveredText() + "\n"));
      text.append(
          reading.getScore() == 0
              ? ""
              : String.format(Locale.ROOT, "score: %.4f\n", reading.getScore()));
    }
    out.writeBytes(Words.printable(text.append('\n').toString()).getBytes(UTF_8));
  }
}
