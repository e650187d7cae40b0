package org.unilr;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.unilr.internal.parser.engine.FullReading;
import org.unilr.internal.parser.semantics.NamedSpan;

/** One parse of a sentence, with one meaning. Positions count tokens from 0. */
public final class Reading {
  /**
   * Words with a name: a slot, a predicate, or an argument with its role.
   *
   * @param name what the words are
   * @param text the words, joined by spaces
   * @param begin the position of the first word
   * @param end the position after the last word
   */
  public record Slot(String name, String text, int begin, int end) {}

  /**
   * A predicate of the meaning.
   *
   * @param predicate its word, with its name in the meaning
   * @param arguments its arguments, each named after its role
   */
  public record Predication(Slot predicate, List<Slot> arguments) {}

  /**
   * What a word depends on.
   *
   * @param head the position of its head, or -1 for the root
   * @param label the relation
   */
  public record Arc(int head, String label) {}

  private final FullReading reading;
  private final List<Word> words;

  Reading(FullReading reading, List<Word> words) {
    this.reading = reading;
    this.words = words;
  }

  /** Returns the tree, whose top is labelled {@code ROOT}. */
  public Tree tree() {
    return new Tree(reading.tree(), reading.tree().root(), words);
  }

  /** Returns the reduced meaning in the grammar's notation, if the grammar gives one. */
  public Optional<String> semantics() {
    return Optional.ofNullable(reading.semantics());
  }

  /**
   * Returns the natural logarithm of a probability: the tree's under a {@code .pcfg}, and under a
   * model or weights that of this parse among the sentence's. Otherwise it is 0.
   */
  public double score() {
    return reading.score();
  }

  /**
   * Returns the parts of the meaning that the grammar's slots name, in the order of their words.
   */
  public List<Slot> slots() {
    return reading.slots().isEmpty() ? List.of() : slots(reading.slots());
  }

  /** Returns the predicates of the meaning that have arguments, in the order of their words. */
  public List<Predication> predications() {
    return reading.predications().stream()
        .map(found -> new Predication(slot(found.predicate()), slots(found.arguments())))
        .toList();
  }

  /** Returns an arc for each word, in their order, or none if the grammar declares no heads. */
  public List<Arc> dependencies() {
    return reading.tree().dependencies().stream()
        .map(arc -> new Arc(arc.head(), arc.label()))
        .toList();
  }

  private List<Slot> slots(List<NamedSpan> parts) {
    return parts.stream().map(this::slot).toList();
  }

  private Slot slot(NamedSpan part) {
    StringJoiner text = new StringJoiner(" ");
    words.subList(part.span().start(), part.span().end()).forEach(word -> text.add(word.text()));
    return new Slot(part.name(), text.toString(), part.span().start(), part.span().end());
  }
}
