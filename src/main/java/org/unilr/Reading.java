package org.unilr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.unilr.internal.parser.engine.FullReading;
import org.unilr.internal.parser.semantics.NamedSpan;
import org.unilr.internal.parser.wording.Excerpt;
import org.unilr.internal.support.text.Words;

/** One parse of a sentence, with one meaning. Positions count tokens from 0. */
public final class Reading {
  /**
   * Words with a name: a slot, a predicate, or an argument with its role.
   *
   * @param name what the words are
   * @param text the words, with a space between those that do not touch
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
  private final Map<Slot, Offsets> offsetsBySlot = new ConcurrentHashMap<>();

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
    Excerpt excerpt = reading.tree().excerpt(part.span());
    String tokens = Word.join(words.subList(excerpt.tokens().start(), excerpt.tokens().end()));
    // Whole tokens keep the user's own form of accents.
    Slot slot =
        new Slot(
            part.name(),
            Words.composed(tokens).equals(excerpt.text()) ? tokens : excerpt.text(),
            excerpt.tokens().start(),
            excerpt.tokens().end());
    offsetsBySlot.put(slot, new Offsets(excerpt.begin(), excerpt.end()));
    return slot;
  }

  /**
   * Returns where one of this reading's slots, predicates or arguments lies in the text. That may
   * be a part of a token, as "21" is of "21°". Words without offsets count as joined by single
   * spaces.
   *
   * @throws IllegalArgumentException if it is not from this reading
   */
  public Offsets offsets(Slot slot) {
    Offsets offsets = offsetsBySlot.get(slot);
    if (offsets == null) {
      reading.slots().forEach(this::slot);
      predications();
      offsets = offsetsBySlot.get(slot);
    }
    if (offsets == null) {
      throw new IllegalArgumentException(slot + " is not from this reading");
    }
    return offsets;
  }
}
