package org.unilr.internal.grammar.rule;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Source;

/**
 * The file of a model of reference: a header, a line {@code feature TAB weight} each, and an end.
 */
public final class ReferenceFile {
  private static final String HEADER = "unilr-reference 1";
  private static final String END = "end";
  private static final Pattern WEIGHT = Pattern.compile("-?\\d{1,6}(\\.\\d+)?");

  private ReferenceFile() {}

  public static Map<String, Double> read(Source source) {
    if (!source.line(1).text().strip().equals(HEADER)) {
      throw new InvalidInputException(
          source.line(1),
          "this is not a model of reference of a version that this release reads",
          "its first line must be: " + HEADER);
    }
    Map<String, Double> weights = new HashMap<>();
    for (int number = 2; number <= source.lineCount(); number++) {
      String line = source.line(number).text().strip();
      int tab = line.lastIndexOf('\t');
      if (line.equals(END)) {
        return weights;
      }
      if (!line.isEmpty() && !line.startsWith("#")) {
        if (tab < 0 || !WEIGHT.matcher(line.substring(tab + 1)).matches()) {
          throw new InvalidInputException(
              source.line(number), "expected a feature, a tab and a weight", "");
        }
        weights.put(line.substring(0, tab), Double.valueOf(line.substring(tab + 1)));
      }
    }
    throw new InvalidInputException(
        source.line(source.lineCount()), "the model is cut off here", "copy it again");
  }

  public static String write(Map<String, Double> weights, List<String> credits) {
    StringBuilder text = new StringBuilder(HEADER + "\n");
    credits.stream()
        .flatMap(String::lines)
        .forEach(credit -> text.append("# ").append(credit).append('\n'));
    new TreeMap<>(weights)
        .forEach(
            (feature, weight) ->
                text.append(String.format(Locale.ROOT, "%s\t%.2f\n", feature, weight)));
    return text.append(END).append('\n').toString();
  }
}
