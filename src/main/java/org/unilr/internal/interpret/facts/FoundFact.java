package org.unilr.internal.interpret.facts;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FactRules;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Force;
import org.unilr.internal.interpret.form.Statement;

/**
 * Who did what, and whether it holds.
 *
 * @param under what stands above it, outermost first
 * @param evidence what its confidence is worked out from
 * @param source who says so, if that is not the writer
 */
public record FoundFact(
    String predicate,
    Span span,
    Truth holds,
    List<String> under,
    List<Role> roles,
    Statement.Kind kind,
    double confidence,
    Map<FactRules.Evidence, Double> evidence,
    @Nullable Force force,
    @Nullable Referent source) {
  /**
   * A phrase in a role, with the probability of its link.
   *
   * @param fact the place in the list of the fact that its clause gives
   */
  public record Role(
      String name,
      Span span,
      double confidence,
      @Nullable Object value,
      @Nullable Referent referent,
      @Nullable Integer fact) {}

  /**
   * A phrase that may stand in another sentence.
   *
   * @param sentence counts from the fact's
   * @param sentenceBegin the offset of that sentence
   */
  public record Referent(String text, int sentence, int sentenceBegin, int begin, int end) {
    public Referent fromNextSentence() {
      return new Referent(text, sentence - 1, sentenceBegin, begin, end);
    }
  }

  /** Writes it for suites and for people: {@code open(may) acquire(agent=It [IBM], theme=Sun)}. */
  public String describe(Function<Span, String> words) {
    return describe(
        holds.written(),
        under,
        predicate,
        roles.stream()
            .map(
                role ->
                    describe(
                        role.name,
                        words.apply(role.span),
                        role.referent == null ? null : role.referent.text)));
  }

  public static String describe(
      String holds, List<String> under, String predicate, Stream<String> roles) {
    return holds
        + (under.isEmpty() ? "" : "(" + String.join(", ", under) + ")")
        + " "
        + predicate
        + roles.collect(Collectors.joining(", ", "(", ")"));
  }

  public static String describe(String role, String words, @Nullable String referent) {
    return role + "=" + words + (referent == null ? "" : " [" + referent + "]");
  }
}
