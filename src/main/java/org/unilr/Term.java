package org.unilr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.TermShape;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.interpret.intents.MeaningPattern;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.DeepStack;
import org.unilr.internal.support.limit.Limits;

/**
 * A meaning, or a part of one: a variable, or a functor with any number of arguments. A conjunction
 * has the functor {@code &} and all its members as arguments, and a list has {@code []}. Immutable.
 *
 * <pre>{@code
 * for (Map<String, Term> match : term.find("see(E) & theme(E, What)")) {
 *   System.out.println(match.get("What").text());
 * }
 * }</pre>
 */
public final class Term {
  private final Value value;
  private final Reading reading;
  private final Function<Value, String> printer;
  private final @Nullable TermShape shape;

  Term(Value value, Reading reading, Function<Value, String> printer) {
    this.value = value;
    this.reading = reading;
    this.printer = printer;
    shape = value instanceof Variable ? null : TermShape.of(value);
  }

  /** Tells whether this is a variable. */
  public boolean isVariable() {
    return TermShape.isVariable(value);
  }

  /** Returns the functor, or the variable's name as {@link Reading#semantics} has it. */
  public String name() {
    return shape == null ? printer.apply(value) : shape.functor();
  }

  /** Returns the arguments. An atom and a variable have none. */
  public List<Term> arguments() {
    return shape == null ? List.of() : shape.arguments().stream().map(this::part).toList();
  }

  private Term part(Value part) {
    return new Term(part, reading, printer);
  }

  /**
   * Returns the number, amount, date or the like that this term stands for, as {@link
   * Reading#value} does for a slot. A text that only looks like a number gives a {@code String}.
   */
  public Optional<Object> value() {
    return reading.valueOf(value);
  }

  /** Returns where the functor's own words are, if it comes from words. */
  public Optional<Offsets> offsets() {
    return Optional.ofNullable(shape == null ? null : shape.span())
        .filter(span -> !span.isEmpty())
        .map(reading::offsetsOf);
  }

  /** Returns the words from the first to the last that any part of this term comes from. */
  public String text() {
    return deep(() -> Optional.ofNullable(Span.around(value))).map(reading::textOf).orElse("");
  }

  /** Returns this term and all those inside it, outer ones first. */
  public List<Term> subterms() {
    List<Term> found = new ArrayList<>();
    Deque<Term> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      found.add(open.pop());
      List<Term> arguments = found.get(found.size() - 1).arguments();
      for (int at = arguments.size() - 1; at >= 0; at--) {
        open.push(arguments.get(at));
      }
    }
    return found;
  }

  /**
   * Matches this term itself against a pattern, and returns what the pattern's variables stand for.
   *
   * @param pattern in the notation of slots, without braces: {@code assert(see(E) & theme(E,
   *     What))}
   * @throws IllegalArgumentException if the pattern has an error
   */
  public Optional<Map<String, Term>> match(String pattern) {
    return matches(pattern, true).findFirst();
  }

  /** Returns the matches of a pattern anywhere in this term, as {@link #match} does for one. */
  public List<Map<String, Term>> find(String pattern) {
    return matches(pattern, false).toList();
  }

  @SuppressWarnings("ReferenceEquality") // An equal term further in is another match.
  private Stream<Map<String, Term>> matches(String pattern, boolean whole) {
    MeaningPattern compiled;
    try {
      compiled = MeaningPattern.read(pattern);
    } catch (InvalidInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    return deep(() -> compiled.find(value, Budget.uninterruptible(Limits.DEFAULT))).stream()
        .filter(match -> !whole || match.term() == value)
        .map(
            match -> {
              Map<String, Term> terms = new LinkedHashMap<>();
              match
                  .bindings()
                  .forEach(
                      (variable, part) -> {
                        if (!variable.isAnonymous()) {
                          terms.put(variable.name(), part(part));
                        }
                      });
              return Collections.unmodifiableMap(terms);
            });
  }

  private <T> T deep(Supplier<T> work) {
    return DeepStack.call(reading.depth(), work);
  }

  /** Two terms are equal if they are built alike, wherever their words are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Term term && deep(() -> value.equals(term.value));
  }

  @Override
  public int hashCode() {
    return deep(value::hashCode);
  }

  /** Writes the term in the grammar's notation. */
  @Override
  public String toString() {
    return deep(() -> printer.apply(value));
  }
}
