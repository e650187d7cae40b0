package org.unilr.internal.parser.result;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.parser.facts.Facts;
import org.unilr.internal.parser.facts.FoundFact;
import org.unilr.internal.parser.facts.FoundPredication;
import org.unilr.internal.parser.ranking.Dependencies;
import org.unilr.internal.parser.semantics.NamedSpan;
import org.unilr.internal.parser.values.SlotValues;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.DeepStack;

/** A parse that has been through phase three, with one of its meanings. */
public record FullReading(
    ParseTree tree,
    double score,
    @Nullable Value meaning,
    @Nullable String semantics,
    List<Slot> slots,
    List<Intent> intents,
    @Nullable Lazy<Facts> statements) {

  /** A slot with its value, which is null if that does not exist. */
  public record Slot(String name, Span span, @Nullable Object value) {}

  /** An intent with its own slots, and the span of its words if it has any. */
  public record Intent(String name, boolean negated, @Nullable Span span, List<Slot> slots) {
    /** Writes it for suites and for people: {@code not TurnOn(room=Attic)}. */
    public String describe() {
      return (negated ? "not " : "") + name + "(" + values(slots) + ")";
    }
  }

  /**
   * Returns what writes parts of the meaning, with the names that their variables have in the
   * whole.
   */
  public Function<Value, String> printer() {
    Value whole = meaning;
    if (whole == null || tree.grammar().notation() == Notation.NLTK) {
      return tree.grammar()::print;
    }
    Function<Value, String> printer = tree.grammar().printer();
    DeepStack.call(tree.depth(), () -> printer.apply(whole));
    return part -> {
      synchronized (printer) {
        return printer.apply(part);
      }
    };
  }

  public static String values(List<Slot> slots) {
    return slots.stream()
        .map(slot -> slot.name + "=" + SlotValues.text(slot.value))
        .collect(Collectors.joining(", "));
  }

  public List<FoundPredication> predications() {
    Lazy<Facts> said = statements;
    return said == null ? List.of() : DeepStack.call(tree.depth(), () -> said.get().predications());
  }

  /** Returns the enhanced arcs of each token, if the grammar's model allows of any. */
  public List<List<Dependencies.Arc>> enhancedDependencies() {
    Lazy<List<FoundPredication>> found = new Lazy<>(this::predications);
    return tree.enhanced(
        (predicate, word) ->
            found.get().stream()
                .filter(predication -> covers(predication.predicate(), predicate))
                .flatMap(predication -> predication.arguments().stream())
                .anyMatch(argument -> covers(argument, word)));
  }

  private boolean covers(NamedSpan words, int token) {
    return tree.excerpt(words.span()).tokens().overlaps(new Span(token, token + 1));
  }

  /** Returns the facts. Their pronouns may refer to the sentence before. */
  public List<FoundFact> facts(@Nullable FullReading previous) {
    Lazy<Facts> said = statements;
    Lazy<Facts> earlier = previous == null ? null : previous.statements;
    int depth = Math.max(tree.depth(), previous == null ? 0 : previous.tree.depth());
    return said == null
        ? List.of()
        : DeepStack.call(depth, () -> said.get().after(earlier == null ? null : earlier.get()));
  }

  /** Writes facts for suites and for people. */
  public List<String> describe(List<FoundFact> facts) {
    return facts.stream().map(fact -> fact.describe(span -> tree.excerpt(span).text())).toList();
  }
}
