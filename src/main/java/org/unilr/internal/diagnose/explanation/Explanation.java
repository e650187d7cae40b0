package org.unilr.internal.diagnose.explanation;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Arithmetic;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.parser.phase3.FailedMeaning;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.text.InputWord;

/**
 * Why a sentence has no parse.
 *
 * @param message the cause, in one line
 * @param marks the words that it is about
 * @param rule the rule that could not be applied, if one is to blame
 * @param cutShort whether a limit has stopped the search for a better one
 */
public record Explanation(
    String message,
    List<Span> marks,
    @Nullable Clash clash,
    @Nullable Rule rule,
    boolean cutShort,
    boolean isUnfinished) {
  public static final String NO_MEANING = "every parse fails in the semantic rules";

  static final String OR_UNFINISHED = "; or else the sentence ends too early";
  private static final String LOOKS_FURTHER = "; 'unilr explain' looks further";

  public static Explanation of(String message, Span... marks) {
    return new Explanation(message, List.of(marks), null, null, false, false);
  }

  public static Explanation of(Clash clash, List<InputWord> words, String ending) {
    return new Explanation(
        clash.describe(words) + ending,
        List.of(clash.wanted().words(), clash.found().words()),
        clash,
        clash.rule(),
        false,
        false);
  }

  public static Explanation of(FailedMeaning failed, List<InputWord> words, Grammar grammar) {
    String message = NO_MEANING + ", such as the one at " + failed.meaning().place().fileAndLine();
    if (failed.condition() instanceof Compound test && test.arguments().size() == 2) {
      message +=
          ": %s %s %s does not hold for %s"
              .formatted(
                  number(test.argument(0), grammar),
                  test.functor(),
                  number(test.argument(1), grammar),
                  Clash.quoted(failed.words(), words));
    }
    return new Explanation(message, List.of(failed.words()), null, failed.rule(), false, false);
  }

  private static String number(Value term, Grammar grammar) {
    BigDecimal number = Arithmetic.evaluate(term);
    return number == null ? grammar.print(term) : number.toPlainString();
  }

  public static Explanation unfinished(String message) {
    return new Explanation(message, List.of(), null, null, false, true);
  }

  /**
   * Returns this, unless another grammar's explanation of the same words names a cause and this
   * does not.
   */
  public Explanation orElse(Lazy<Explanation> other) {
    if (namesCause() || !other.get().namesCause()) {
      return this;
    }
    return other.get().isUnfinished
        ? new Explanation(
            message.replace(LOOKS_FURTHER, "") + OR_UNFINISHED, marks, null, null, false, false)
        : other.get();
  }

  /** Tells whether it says more than where parsing stopped. */
  boolean namesCause() {
    return clash != null || isUnfinished;
  }

  /**
   * Returns this without rules, features and commands. It then counts as cut short, so that those
   * can still be had.
   */
  public Explanation plainly(List<InputWord> words) {
    return new Explanation(
        clash != null
            ? clash.plainly(words)
            : message.startsWith(NO_MEANING)
                ? "these words do not go together, or a number is out of range"
                : message.replace(LOOKS_FURTHER, ""),
        marks,
        clash,
        rule,
        true,
        isUnfinished);
  }

  /** Returns this as the best that a bounded search has found. */
  Explanation givenUp() {
    return new Explanation(message + LOOKS_FURTHER, marks, clash, rule, true, isUnfinished);
  }
}
