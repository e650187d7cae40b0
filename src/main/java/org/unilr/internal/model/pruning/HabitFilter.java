package org.unilr.internal.model.pruning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Habits;
import org.unilr.internal.input.lexicon.EntryGroups;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.lexicon.Lexicon;
import org.unilr.internal.support.collect.Numbering;
import org.unilr.internal.support.collect.PairMap;

/**
 * Drops the entries and the rules of a learned grammar where its {@link Habits} speak against them.
 */
public final class HabitFilter {
  private static final int NOT_YET = -2;

  /**
   * The rules and entries that never start or end between two words, by the numbers of their names.
   */
  private record Boundary(BitSet neverStart, BitSet neverEnd) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Merged(int[] left, int[] right, Boundary boundary) {}

  private static final int CACHE_BITS = 13;

  /** Threads may race, since a record's fields are final. */
  private final @Nullable Merged[] recent = new Merged[1 << CACHE_BITS];

  private final Grammar grammar;
  private final Lexicon lexicon;
  private final Numbering<String> names = new Numbering<>();
  private final PairMap placeBySides = new PairMap();
  private final List<Boundary> places = new ArrayList<>();
  private final Map<String, int[]> sidesByWord = new HashMap<>();
  private final int[] nameByProduction;

  /** Filled on demand. Threads may race, since they write the same. */
  private final int[] nameByEntry;

  /** The habits that hold at each position of one sentence. */
  private final class Filter implements Lattice.ProductionFilter, EntryGroups.EntryTest {
    private final Boundary[] boundaries;

    Filter(Boundary[] boundaries) {
      this.boundaries = boundaries;
    }

    @Override
    public boolean mayStart(int production, int position) {
      return !boundaries[position].neverStart.get(nameByProduction[production]);
    }

    @Override
    public boolean mayEnd(int production, int position) {
      return !boundaries[position].neverEnd.get(nameByProduction[production]);
    }

    @Override
    public boolean admits(int entry, Lattice.Edge edge) {
      if (nameByEntry[entry] == NOT_YET) {
        nameByEntry[entry] = numberOf(entry);
      }
      return !boundaries[edge.start()].neverStart.get(nameByEntry[entry])
          && !boundaries[edge.end()].neverEnd.get(nameByEntry[entry]);
    }
  }

  public HabitFilter(Habits habits, Grammar grammar, Backbone backbone, Lexicon lexicon) {
    this.grammar = grammar;
    this.lexicon = lexicon;
    // Number 0 is for what has no habit.
    names.number("");
    Numbering<Habits.Side> sides = new Numbering<>();
    sides.number(Habits.Side.ANY);
    for (Habits.Never never : habits.nevers()) {
      int place = placeBySides.number(sides.number(never.left()), sides.number(never.right()));
      if (place == places.size()) {
        places.add(new Boundary(new BitSet(), new BitSet()));
      }
      BitSet set = never.starts() ? places.get(place).neverStart : places.get(place).neverEnd;
      never.names().stream()
          .filter(name -> !name.isEmpty())
          .forEach(name -> set.set(names.number(name)));
    }
    Stream.concat(
            habits.kindByWord().keySet().stream(),
            sides.values().stream().filter(Habits.Side::isWord).map(Habits.Side::name))
        .forEach(
            word ->
                sidesByWord.put(
                    word,
                    habits.sidesOf(word).stream()
                        .mapToInt(sides::find)
                        .filter(side -> side >= 0)
                        .toArray()));
    nameByProduction =
        IntStream.range(0, backbone.productionCount())
            .map(production -> numberOf(backbone.rulesOf(production)[0]))
            .toArray();
    nameByEntry = new int[grammar.rules().size()];
    Arrays.fill(nameByEntry, NOT_YET);
  }

  private int numberOf(int rule) {
    return Math.max(0, names.find(Habits.nameOf(grammar.rule(rule))));
  }

  public Lattice apply(Lattice whole) {
    Boundary[] between = new Boundary[whole.length() + 1];
    int[] any = {0};
    int[] left = sidesByWord.getOrDefault("", any);
    for (int position = 0; position < between.length; position++) {
      int[] right = sidesByWord.getOrDefault(Habits.wordAt(whole.words(), position), any);
      between[position] = cachedBoundary(left, right);
      left = right;
    }
    Filter filter = new Filter(between);
    List<List<Lattice.Edge>> edges = new ArrayList<>(whole.length());
    for (int start = 0; start < whole.length(); start++) {
      edges.add(lexicon.groups().filter(whole.startingAt(start), filter));
    }
    return new Lattice(whole.words(), edges, whole.phrases(), filter);
  }

  private Boundary cachedBoundary(int[] left, int[] right) {

    long key =
        ((long) left[left.length - 1] << Integer.SIZE) + right[right.length - 1] * 0x9E3779B1L;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHE_BITS));
    Merged merged = recent[slot];
    if (merged == null
        || !Arrays.equals(merged.left, left)
        || !Arrays.equals(merged.right, right)) {
      merged = new Merged(left, right, boundaryBetween(left, right));
      recent[slot] = merged;
    }
    return merged.boundary;
  }

  private Boundary boundaryBetween(int[] left, int[] right) {
    Boundary all = new Boundary(new BitSet(names.size()), new BitSet(names.size()));
    for (int before : left) {
      for (int after : right) {
        int place = placeBySides.get(before, after);
        if (place != PairMap.ABSENT) {
          all.neverStart.or(places.get(place).neverStart);
          all.neverEnd.or(places.get(place).neverEnd);
        }
      }
    }
    return all;
  }
}
