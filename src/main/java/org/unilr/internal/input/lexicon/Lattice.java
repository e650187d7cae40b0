package org.unilr.internal.input.lexicon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.support.text.InputWord;

/** Every way to read stretches of a sentence as backbone symbols. */
public final class Lattice {
  /** The words from {@code start} up to {@code end}, read as one group of entries. */
  public record Edge(int start, int end, EntryGroup group) {}

  /** Says which stretches of words may be phrases. */
  public interface Phrases {
    Phrases ALL = (start, end) -> true;

    boolean admits(int start, int end);
  }

  public static final Lattice EMPTY = new Lattice(List.of(), List.of(), null, Phrases.ALL);

  private final List<InputWord> words;
  private final List<List<Edge>> edgesByStart;
  private final @Nullable SentenceContext context;
  private final Phrases phrases;

  private HabitFilter.@Nullable Productions productions;

  public Lattice(
      List<InputWord> words,
      List<List<Edge>> edgesByStart,
      @Nullable SentenceContext context,
      Phrases phrases) {
    this.context = context;
    this.phrases = phrases;
    this.words = words;
    this.edgesByStart = edgesByStart;
  }

  /** Returns a lattice without any entry. */
  public static Lattice bare(List<InputWord> words, @Nullable SentenceContext context) {
    return new Lattice(words, Collections.nCopies(words.size(), List.of()), context, Phrases.ALL);
  }

  public List<InputWord> words() {
    return words;
  }

  /** Returns what the context model makes of the words, if there is one. */
  public @Nullable SentenceContext context() {
    return context;
  }

  public Phrases phrases() {
    return phrases;
  }

  public Lattice in(SentenceContext sentence) {
    return new Lattice(words, edgesByStart, sentence, phrases);
  }

  public int length() {
    return words.size();
  }

  public List<Edge> startingAt(int position) {
    return position < words.size() ? edgesByStart.get(position) : List.of();
  }

  /** Returns the lattice of the first few words. */
  public Lattice prefix(int length) {
    List<List<Edge>> kept = new ArrayList<>(length);
    for (int start = 0; start < length; start++) {
      List<Edge> edges = new ArrayList<>(edgesByStart.get(start));
      edges.removeIf(edge -> edge.end > length);
      kept.add(edges);
    }
    return new Lattice(new ArrayList<>(words.subList(0, length)), kept, context, phrases);
  }

  Lattice narrowed(List<List<Edge>> edges, HabitFilter.Productions allowed) {
    Lattice narrow = new Lattice(words, edges, context, phrases);
    narrow.productions = allowed;
    return narrow;
  }

  /** Returns where productions may start and end, or null if anywhere. */
  public HabitFilter.@Nullable Productions productions() {
    return productions;
  }

  Lattice with(int position, List<Edge> more) {
    List<List<Edge>> edges = new ArrayList<>(edgesByStart);
    edges.set(position, Stream.concat(edges.get(position).stream(), more.stream()).toList());
    return new Lattice(words, edges, context, phrases);
  }

  public Lattice without(Predicate<Edge> unwanted) {
    return new Lattice(
        words,
        edgesByStart.stream()
            .map(edges -> edges.stream().filter(unwanted.negate()).toList())
            .toList(),
        context,
        phrases);
  }

  /** Returns the position of the first word that no edge covers and that passes a test, or -1. */
  public int firstUncovered(Predicate<InputWord> test) {
    int reach = 0;
    for (int position = 0; position < words.size(); position++) {
      List<Edge> edges = edgesByStart.get(position);
      for (int i = 0; i < edges.size(); i++) {
        reach = Math.max(reach, edges.get(i).end);
      }
      if (reach <= position && test.test(words.get(position))) {
        return position;
      }
    }
    return -1;
  }
}
