package org.unilr.internal.input.lexicon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.text.InputWord;

/**
 * Every way to read stretches of a sentence as backbone symbols, with the filters that phase one
 * applies to what it builds from them.
 *
 * @param productions null if any production may start and end anywhere
 */
public record Lattice(
    List<InputWord> words,
    List<List<Edge>> edgesByStart,
    SpanFilter phrases,
    @Nullable ProductionFilter productions) {
  /** The words from {@code start} up to {@code end}, read as one group of entries. */
  public record Edge(int start, int end, EntryGroup group) {}

  /** Says which stretches of words may be phrases. */
  public interface SpanFilter {
    SpanFilter ALL = (start, end) -> true;

    boolean admits(int start, int end);
  }

  /** Says at which positions a production may start and end. */
  public interface ProductionFilter {
    boolean mayStart(int production, int position);

    boolean mayEnd(int production, int position);
  }

  public static final Lattice EMPTY = bare(List.of());

  public Lattice(List<InputWord> words, List<List<Edge>> edgesByStart, SpanFilter phrases) {
    this(words, edgesByStart, phrases, null);
  }

  /** Returns a lattice without any entry. */
  public static Lattice bare(List<InputWord> words) {
    return new Lattice(words, Collections.nCopies(words.size(), List.of()), SpanFilter.ALL);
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
    return new Lattice(new ArrayList<>(words.subList(0, length)), kept, phrases);
  }

  public Lattice with(int position, List<Edge> more) {
    List<List<Edge>> edges = new ArrayList<>(edgesByStart);
    edges.set(position, Stream.concat(edges.get(position).stream(), more.stream()).toList());
    return new Lattice(words, edges, phrases);
  }

  public Lattice without(Predicate<Edge> unwanted) {
    return new Lattice(
        words,
        edgesByStart.stream()
            .map(edges -> edges.stream().filter(unwanted.negate()).toList())
            .toList(),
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
