package org.unilr.suite;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unilr.diagnostic.Errors;
import org.unilr.diagnostic.InvalidInputException;
import org.unilr.diagnostic.Place;
import org.unilr.diagnostic.Source;
import org.unilr.text.Words;

/** Sentences with their expected numbers of parses: one {@code COUNT: tokens} a line. */
public record Suite(List<Case> cases) {
  private static final Pattern CASE = Pattern.compile("(?U)\\s*([0-9]+)\\s*:(.*)", Pattern.DOTALL);

  /** One sentence of a suite. */
  public record Case(BigInteger parses, List<String> words, Place place) {}

  public static Suite read(Source source) {
    List<Case> cases = new ArrayList<>();
    Errors errors = new Errors();
    for (int number = 1; number <= source.lineCount(); number++) {
      Place line = source.line(number);
      List<String> words = Words.split(line.text());
      Matcher parts = CASE.matcher(line.text());
      if (parts.matches()) {
        cases.add(new Case(new BigInteger(parts.group(1)), Words.split(parts.group(2)), line));
      } else if (!words.isEmpty() && !words.get(0).startsWith("#")) {
        errors.add(
            line,
            "expected a count, a colon and a sentence",
            "a line looks like: 2: she lands the aircraft");
      }
    }
    errors.throwIfAny();
    if (cases.isEmpty()) {
      throw new InvalidInputException(
          source.place(0, 0), "the suite has no sentences", "a line looks like: 1: she lands");
    }
    return new Suite(cases);
  }
}
