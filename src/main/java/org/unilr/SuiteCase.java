package org.unilr;

import java.util.List;
import java.util.function.UnaryOperator;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.tools.suite.Suite;
import org.unilr.internal.tools.suite.SuiteRunner;

/**
 * A sentence of a regression suite, for a test framework to run. With JUnit 5:
 *
 * <pre>{@code
 * Parser parser = Parser.load("lamps.ug");
 * return SuiteCase.read("lamps.txt").stream()
 *     .map(example -> dynamicTest(example.toString(), () -> example.check(parser)));
 * }</pre>
 */
public final class SuiteCase {
  private final Suite.Case example;

  private SuiteCase(Suite.Case example) {
    this.example = example;
  }

  /**
   * Reads a suite from a file or a {@code classpath:} location.
   *
   * @throws GrammarException if it is missing or has errors
   */
  public static List<SuiteCase> read(String location) {
    try {
      return Suite.read(Location.of(location).read(null)).cases().stream()
          .map(SuiteCase::new)
          .toList();
    } catch (InvalidInputException e) {
      throw new GrammarException(e);
    }
  }

  /**
   * Parses the sentence, without tags.
   *
   * @throws AssertionError with the difference, if the result is not the expected one
   */
  public void check(Parser parser) {
    String difference =
        SuiteRunner.difference(example, parser.analyzer(), UnaryOperator.identity());
    if (!difference.isEmpty()) {
      throw new AssertionError(difference);
    }
  }

  /** Returns the line and the sentence, as a name for the test. */
  @Override
  public String toString() {
    return example.place().line() + ": " + example.sentence();
  }
}
