package org.unilr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import org.unilr.drawing.DrawnTree;
import org.unilr.drawing.Svg;
import org.unilr.drawing.TreePicture;
import org.unilr.pipeline.SentenceText;
import org.unilr.type.ParseOutcome;

/** The {@code svg} format: one picture, with the trees of all sentences below each other. */
final class SvgPrinter implements Printer {
  private final Svg picture = new Svg();

  @Override
  public void print(SentenceText sentence, ParseOutcome outcome, ByteArrayOutputStream out) {
    if (outcome.getMessage() != null) {
      picture.note(
          sentence.text() + " (" + outcome.getStatus() + ": " + outcome.getMessage() + ")");
    }
    outcome
        .getReadings()
        .forEach(
            reading ->
                picture.append(
                    TreePicture.draw(new DrawnTree(reading.getPennTree(), sentence.tokens()))));
  }

  @Override
  public byte[] end() {
    return picture.markup(true).getBytes(UTF_8);
  }
}
