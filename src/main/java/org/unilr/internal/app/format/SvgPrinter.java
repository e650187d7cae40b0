package org.unilr.internal.app.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import org.unilr.internal.app.drawing.DrawnTree;
import org.unilr.internal.app.drawing.Svg;
import org.unilr.internal.app.drawing.TreePicture;
import org.unilr.internal.app.pipeline.SentenceText;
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
