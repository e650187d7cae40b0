package org.unilr.internal.tools.suite;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.text.Tokenizer;
import org.unilr.internal.support.text.Words;

/**
 * Sentences with what is expected of them. A line {@code COUNT: tokens} gives the number of parses,
 * or {@code +} for any but 0. A line {@code COUNT> text} does so for a sentence as it is typed, and
 * with {@code >>} it follows the one above in a conversation. Lines under it give the trees,
 * meanings, slots, values, intents, corrections or facts of the best readings.
 */
public record Suite(Source source, List<Case> cases) {
  private static final Pattern CASE =
      Pattern.compile("(?U)\\s*([0-9]+|\\+)\\s*(:|>>?)(.*)", Pattern.DOTALL);
  private static final Pattern DETAIL =
      Pattern.compile(
          "(?U)\\s*(tree|meaning|slots|values|intents|missing|corrections|facts|forces|sources)\\s*:(.*)",
          Pattern.DOTALL);
  private static final String TYPED = ">";
  private static final String NEXT_TURN = ">>";
  private static final String SOME = "+";
  private static final int CONTEXT = 40;

  /** What a suite can ask of a reading. */
  public enum Aspect {
    TREE,
    MEANING,
    SLOTS,
    VALUES,
    INTENTS,
    MISSING,
    CORRECTIONS,
    FACTS,
    FORCES,
    SOURCES
  }

  /** One line under a sentence. The first of an aspect is about the best reading, and so on. */
  public record Detail(Aspect aspect, int rank, String expected, Place value) {}

  /**
   * What came of a sentence.
   *
   * @param readings each reading's text for each aspect
   */
  public record Found(
      BigInteger parses, boolean limited, String message, List<Map<Aspect, String>> readings) {
    String text(Detail detail) {
      return detail.rank < readings.size()
          ? spaced(readings.get(detail.rank).getOrDefault(detail.aspect, ""))
          : "";
    }
  }

  /**
   * One sentence of a suite.
   *
   * @param before the sentence that it follows in a conversation
   */
  public record Case(
      Place count,
      String text,
      boolean isTyped,
      Place place,
      List<Detail> details,
      @Nullable Case before) {
    /** Returns the tokens, cut as typed text or at white space. */
    public List<InputWord> tokens(Language language) {
      return isTyped
          ? Tokenizer.tokens(text, language)
          : Words.split(text).stream().map(InputWord::new).toList();
    }

    /** Returns how many readings it takes to check the sentence. */
    public int readings() {
      return details.stream().mapToInt(detail -> detail.rank + 1).max().orElse(0);
    }

    public String sentence() {
      return String.join(" ", Words.split(text));
    }

    private boolean admits(Found found) {
      return !found.limited
          && (count.text().equals(SOME)
              ? found.parses.signum() > 0
              : new BigInteger(count.text()).equals(found.parses));
    }

    /** Describes how the result differs from what is expected, or returns an empty text. */
    public String difference(Found found) {
      if (!admits(found)) {
        return place.fileAndLine()
            + ": expected "
            + (count.text().equals(SOME) ? "a parse" : count.text())
            + ", found "
            + (found.limited ? "a limit" : found.parses)
            + ": "
            + sentence()
            + (found.message.isEmpty() ? "\n" : "\n  " + found.message + "\n");
      }
      StringBuilder text = new StringBuilder();
      for (Detail detail : details) {
        if (!detail.expected.equals(found.text(detail))) {
          text.append(
                  "%s: the %s of reading %d differs: %s\n"
                      .formatted(
                          detail.value.fileAndLine(),
                          (detail.aspect.compareTo(Aspect.SLOTS) >= 0 ? "list of " : "")
                              + detail.aspect.name().toLowerCase(Locale.ROOT),
                          detail.rank + 1,
                          sentence()))
              .append(compared(detail.expected, found.text(detail)));
        }
      }
      return text.toString();
    }
  }

  public static Suite read(Source source) {
    List<Case> cases = new ArrayList<>();
    Errors errors = new Errors();
    for (int number = 1; number <= source.lineCount(); number++) {
      Place line = source.line(number);
      List<String> words = Words.split(line.text());
      Matcher sentence = CASE.matcher(line.text());
      Matcher detail = DETAIL.matcher(line.text());
      if (sentence.matches()) {
        cases.add(
            new Case(
                source.place(line.start() + sentence.start(1), line.start() + sentence.end(1)),
                sentence.group(3).strip(),
                sentence.group(2).startsWith(TYPED),
                line,
                new ArrayList<>(),
                sentence.group(2).equals(NEXT_TURN) && !cases.isEmpty()
                    ? cases.get(cases.size() - 1)
                    : null));
      } else if (detail.matches() && !cases.isEmpty()) {
        List<Detail> details = cases.get(cases.size() - 1).details;
        Aspect aspect = Aspect.valueOf(detail.group(1).toUpperCase(Locale.ROOT));
        int rank = (int) details.stream().filter(earlier -> earlier.aspect == aspect).count();
        details.add(
            new Detail(
                aspect,
                rank,
                spaced(detail.group(2)),
                source.place(line.start() + detail.start(2), line.end())));
      } else if (!words.isEmpty() && !words.get(0).startsWith("#")) {
        errors.add(
            line,
            "expected a count, a colon and a sentence",
            "a line looks like: 2: she lands the aircraft; under it may stand tree:, meaning:,"
                + " slots:, values:, intents:, missing:, corrections:, facts:, forces: or"
                + " sources:");
      }
    }
    errors.throwIfAny();
    if (cases.isEmpty()) {
      throw new InvalidInputException(
          source.place(0, 0), "the suite has no sentences", "a line looks like: 1: she lands");
    }
    return new Suite(source, cases);
  }

  /**
   * Returns the suite's text with the results in place of what they differ from, but for limits.
   */
  public String updated(List<Found> results) {
    StringBuilder text = new StringBuilder(source.text());
    for (int i = cases.size() - 1; i >= 0; i--) {
      Case example = cases.get(i);
      Found found = results.get(i);
      for (int at = example.details.size() - 1; at >= 0 && !found.limited; at--) {
        Detail detail = example.details.get(at);
        if (!detail.expected.equals(found.text(detail))) {
          text.replace(
              detail.value.start(), detail.value.end(), (" " + found.text(detail)).stripTrailing());
        }
      }
      if (!found.limited && !example.admits(found)) {
        text.replace(example.count.start(), example.count.end(), found.parses.toString());
      }
    }
    return text.toString();
  }

  private static String spaced(String text) {
    return Words.composed(String.join(" ", Words.split(text)));
  }

  /** Shows two texts from shortly before they part, with a caret where they do. */
  private static String compared(String expected, String found) {
    int same = Arrays.mismatch(expected.toCharArray(), found.toCharArray());
    int from = same > CONTEXT ? expected.indexOf(' ', same - CONTEXT) + 1 : 0;
    from = from > same ? same - CONTEXT : from;
    String cut = from > 0 ? "..." : "";
    return "  expected: "
        + cut
        + expected.substring(from)
        + "\n  found:    "
        + cut
        + (found.isEmpty() ? "nothing" : found.substring(from))
        + "\n"
        + " ".repeat("  expected: ".length() + cut.length() + same - from)
        + "^\n";
  }
}
