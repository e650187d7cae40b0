package org.unilr.internal.app.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import org.unilr.internal.app.drawing.Svg;
import org.unilr.internal.app.drawing.TreePicture;
import org.unilr.internal.result.ReadingResult;
import org.unilr.internal.result.SentenceResult;

/** The {@code svg} format: one picture, with the trees of all sentences below each other. */
final class SvgPrinter implements Printer {
  private final Svg picture = new Svg();

  @Override
  public byte[] print(SentenceResult result, Entry entry) {
    if (!result.message().isEmpty()) {
      picture.note(
          result.sentence().text() + " (" + result.status() + ": " + result.message() + ")");
    }
    for (ReadingResult reading : result.readings()) {
      picture.append(TreePicture.draw(requireNonNull(reading.tree())));
    }
    return new byte[0];
  }

  @Override
  public byte[] end() {
    return picture.markup(true).getBytes(UTF_8);
  }
}
