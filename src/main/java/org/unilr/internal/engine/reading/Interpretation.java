package org.unilr.internal.engine.reading;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.interpret.extraction.Extraction;
import org.unilr.internal.interpret.extraction.Extractor;
import org.unilr.internal.interpret.extraction.TextContext;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.interpret.facts.FoundPredication;
import org.unilr.internal.interpret.form.ScopedForm;
import org.unilr.internal.interpret.intents.Request;
import org.unilr.internal.interpret.intents.ValuedSlot;
import org.unilr.internal.interpret.logic.ScoredForm;
import org.unilr.internal.interpret.values.SlotValues;
import org.unilr.internal.interpret.values.TemporalContext;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.phase3.NamedSpan;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.DeepStack;

/**
 * A parse that has been through phase three, with one of its meanings.
 *
 * @param score the logarithm of its probability among the sentence's parses
 * @param semantics the meaning in the grammar's notation
 * @param requests its intents, complete or not
 */
public record Interpretation(
    ParseTree tree,
    double score,
    @Nullable Value meaning,
    @Nullable String semantics,
    List<ValuedSlot> slots,
    List<Request> requests,
    Supplier<TemporalContext> temporalContext,
    @Nullable Lazy<ScopedForm> form,
    @Nullable Lazy<Extractor> statements) {
  /** Returns the scoped form of a reading that has a meaning. */
  public ScoredForm scoredForm() {
    return new ScoredForm(DeepStack.call(tree.depth(), requireNonNull(form)::get), score);
  }

  /** Returns a printer for parts of the meaning, which names their variables as in the whole. */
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

  /** Returns the requests that can be acted on. */
  public List<Request> intents() {
    return requests.stream().filter(Request::isComplete).toList();
  }

  public List<Request> incomplete() {
    return requests.stream().filter(request -> !request.isComplete()).toList();
  }

  /** Returns the predicates with their arguments. One that the meaning repeats comes once. */
  public List<FoundPredication> predications() {
    Lazy<Extractor> said = statements;
    if (said == null) {
      return List.of();
    }
    Map<List<?>, FoundPredication> distinct = new LinkedHashMap<>();
    DeepStack.call(tree.depth(), () -> said.get().facts().predications())
        .forEach(found -> distinct.put(List.of(found.predicate(), found.arguments()), found));
    return List.copyOf(distinct.values());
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

  /** Returns the facts of the sentence alone. */
  public List<FoundFact> facts() {
    Extraction alone = after(TextContext.START, 0, words -> null);
    return alone == null ? List.of() : alone.facts();
  }

  /**
   * Returns the reading in its text, or null if it has no meaning.
   *
   * @param begin the offset of the sentence
   * @param given the referents of an earlier component
   */
  public @Nullable Extraction after(
      TextContext before, int begin, Function<Span, FoundFact.@Nullable Referent> given) {
    Extractor sentence = extractor();
    return sentence == null ? null : new Extraction(sentence, before, begin, given);
  }

  public @Nullable Extractor extractor() {
    Lazy<Extractor> said = statements;
    return said == null ? null : DeepStack.call(tree.depth(), said::get);
  }

  /** Writes facts for suites and for people. */
  public List<String> describe(List<FoundFact> facts) {
    return facts.stream().map(fact -> fact.describe(span -> tree.excerpt(span).text())).toList();
  }

  /**
   * Returns the value of a part of the meaning, or null. A text has one only if it looks like a
   * number.
   */
  public @Nullable Object valueOf(Value part) {
    Lazy<ScopedForm> whole = requireNonNull(form);
    if (part instanceof Atom atom && atom.kind() == Value.Kind.TEXT) {
      return atom.name();
    }
    Supplier<TemporalContext> time =
        () -> temporalContext.get().pointing(whole.get().factuality(part).direction());
    return DeepStack.call(tree.depth(), () -> SlotValues.ifKnown(part, time));
  }
}
