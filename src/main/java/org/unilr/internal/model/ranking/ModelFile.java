package org.unilr.internal.model.ranking;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Words;

/**
 * The text format of models: a line with the version, comments, a line for each feature with its
 * weight, template and names between tabs, and a last line that counts the features.
 */
public final class ModelFile {
  private static final String HEADER = "unilr-model ";
  private static final int VERSION = 1;
  private static final String END = "end ";
  private static final double HEAVIEST = 1e6;
  private static final String HINT = "'unilr train' writes a model";

  private ModelFile() {}

  public static Model read(Source source) {
    checkVersion(source.line(1));
    Map<String, Template> templateByName = new HashMap<>();
    Stream.of(Template.values())
        .forEach(template -> templateByName.put(spelling(template), template));
    int last = source.lineCount();
    while (source.line(last).text().isBlank()) {
      last--;
    }
    List<Place> lines =
        IntStream.range(2, last)
            .mapToObj(source::line)
            .filter(line -> line.end() > line.start() && source.text().charAt(line.start()) != '#')
            .toList();
    if (!source.line(last).text().strip().equals(END + lines.size())) {
      throw new InvalidInputException(
          source.line(last),
          "the model is cut off: its last line is not '" + END + lines.size() + "'",
          "copy the file again, or train it anew");
    }
    Model model = new Model(lines.size());
    for (Place line : lines) {
      List<String> fields = Arrays.asList(line.text().split("\t", -1));
      Template template = fields.size() < 2 ? null : templateByName.get(fields.get(1));
      if (template == null || fields.size() != 2 + template.parts) {
        throw new InvalidInputException(
            line, "expected a weight, a template and its names, between tabs", HINT);
      }
      model.put(template, fields.subList(2, fields.size()), weight(fields.get(0), line));
    }
    return model;
  }

  private static void checkVersion(Place line) {
    String text = line.text().strip();
    if (!text.startsWith(HEADER)) {
      throw new InvalidInputException(line, "this is not a model", HINT);
    }
    if (!text.equals(HEADER + VERSION)) {
      throw new InvalidInputException(
          line,
          "this model has format version " + Words.quoted(text.substring(HEADER.length())),
          "this release reads version " + VERSION + "; upgrade UniLR");
    }
  }

  private static double weight(String text, Place line) {
    double weight;
    try {
      weight = Double.parseDouble(text);
    } catch (NumberFormatException e) {
      weight = Double.NaN;
    }
    if (Double.isNaN(weight) || Math.abs(weight) > HEAVIEST) {
      throw new InvalidInputException(
          line, "expected a weight between minus and plus a million", HINT);
    }
    return weight;
  }

  public static String line(double weight, Template template, List<String> parts) {
    return String.format(
        Locale.ROOT, "%.2f\t%s\t%s", weight, spelling(template), String.join("\t", parts));
  }

  public static String write(List<String> comments, List<String> lines) {
    StringBuilder text = new StringBuilder(HEADER + VERSION + "\n");
    comments.stream()
        .flatMap(String::lines)
        .forEach(comment -> text.append("# ").append(comment).append('\n'));
    lines.forEach(line -> text.append(line).append('\n'));
    return text.append(END).append(lines.size()).append('\n').toString();
  }

  /** Makes a text fit between tabs. */
  static String name(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ') {
        return text.replaceAll("\\p{Cc}", " ");
      }
    }
    return text;
  }

  private static String spelling(Template template) {
    return template.name().toLowerCase(Locale.ROOT);
  }
}
