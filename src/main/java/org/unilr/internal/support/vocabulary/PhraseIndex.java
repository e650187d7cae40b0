package org.unilr.internal.support.vocabulary;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.text.PhraseRow;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/** The rows of a vocabulary by their {@link PhraseKeys keys}. Immutable. */
public final class PhraseIndex {
  private static final int MOST_RESTS = 12;

  private static final int BITS_PER_ROW = 32;

  private final List<PhraseRow> rows;

  /**
   * A hash table. A slot has a key's hash above, and below the first row with that hash, counting
   * from 1.
   */
  private final long[] slots;

  /** The next row with the same hash, counting from 1. */
  private final int[] nextByRow;

  /** A bit for the hash of each key's first few words. A wrong hit only costs a further look. */
  private final BitSet beginnings = new BitSet();

  private final int beginningMask;

  // Only completion and correction need these.
  private final Lazy<String[]> keyByRow = new Lazy<>(this::makeKeys);
  private final Lazy<int[]> rowsInOrder = new Lazy<>(this::sort);
  private final Lazy<Set<String>> words = new Lazy<>(this::collectWords);
  private final Lazy<Spelling> speller = new Lazy<>(() -> new Spelling(words.get()));

  public PhraseIndex(List<PhraseRow> given) {
    rows = List.copyOf(given);

    nextByRow = new int[rows.size()];
    int size = Integer.highestOneBit(Math.max(16, rows.size()));
    slots = new long[4 * size];
    beginningMask = (int) Math.min(1 << 30, (long) BITS_PER_ROW * size) - 1;
    for (int row = rows.size() - 1; row >= 0; row--) {
      String key = PhraseKeys.of(rows.get(row).phrase());

      int hash = 0;
      for (int at = 0; at < key.length(); at++) {
        if (key.charAt(at) == ' ') {
          beginnings.set(spread(hash) & beginningMask);
        }
        hash = 31 * hash + key.charAt(at);
      }
      int slot = slotOf(hash);
      nextByRow[row] = (int) slots[slot];
      slots[slot] = ((long) hash << Integer.SIZE) + row + 1;
    }
  }

  private static int spread(int hash) {
    int mixed = hash * 0x9E3779B9;
    return mixed ^ (mixed >>> 15);
  }

  private int slotOf(int hash) {
    int slot = spread(hash) & (slots.length - 1);
    while (slots[slot] != 0 && (int) (slots[slot] >> Integer.SIZE) != hash) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  public List<PhraseRow> rows() {
    return rows;
  }

  public int size() {
    return rows.size();
  }

  /** Returns the rows with a key, in their order. */
  public List<PhraseRow> rowsOf(String key) {
    List<PhraseRow> found = new ArrayList<>(0);
    for (int row = (int) slots[slotOf(key.hashCode())]; row != 0; row = nextByRow[row - 1]) {
      if (PhraseKeys.of(rows.get(row - 1).phrase()).equals(key)) {
        found.add(rows.get(row - 1));
      }
    }
    return found;
  }

  /** Is true of every key that a longer one starts with, and of few others. */
  public boolean mayGoOn(String key) {
    return beginnings.get(spread(key.hashCode()) & beginningMask);
  }

  /**
   * Returns how the rows that pass a test go on after some typed words, as the rows spell it. They
   * have at most so many next words, and a few ways to go on with each.
   */
  public Map<String, List<List<String>>> restsByNextWord(
      String typed, Predicate<PhraseRow> admits, int most) {
    String key = PhraseKeys.of(typed);
    String start = key.isEmpty() ? "" : key + " ";
    int[] order = rowsInOrder.get();
    String[] keys = keyByRow.get();
    int low = 0;
    for (int high = order.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (keys[order[middle]].compareTo(start) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    Map<String, List<List<String>>> found = new LinkedHashMap<>();
    for (int at = low;
        at < order.length && found.size() < most && keys[order[at]].startsWith(start);
        at++) {
      PhraseRow row = rows.get(order[at]);
      if (admits.test(row)) {
        restAfter(key, Words.split(row.phrase()))
            .ifPresent(
                rest -> {
                  List<List<String>> rests =
                      found.computeIfAbsent(rest.get(0), word -> new ArrayList<>());
                  if (rests.size() < MOST_RESTS) {
                    rests.add(rest);
                  }
                });
      }
    }
    return found;
  }

  private static Optional<List<String>> restAfter(String key, List<String> phrase) {
    return IntStream.range(0, phrase.size())
        .filter(at -> PhraseKeys.of(String.join(" ", phrase.subList(0, at))).equals(key))
        .mapToObj(at -> phrase.subList(at, phrase.size()))
        .findFirst();
  }

  private String[] makeKeys() {
    return rows.stream().map(row -> PhraseKeys.of(row.phrase())).toArray(String[]::new);
  }

  private int[] sort() {
    String[] keys = keyByRow.get();
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparing(row -> keys[row]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private Set<String> collectWords() {
    Set<String> all = new HashSet<>();
    for (String key : keyByRow.get()) {
      all.addAll(Words.split(key));
    }
    return all;
  }

  /** Tells whether some phrase has a word. */
  public boolean hasWord(String word) {
    return words.get().contains(PhraseKeys.of(word));
  }

  /** Returns what finds the words of phrases that are spelt nearly like another. */
  public Spelling speller() {
    return speller.get();
  }

  /** Returns a word of a key as some phrase writes it. */
  public String asWritten(String word) {
    String[] keys = keyByRow.get();
    return IntStream.range(0, keys.length)
        .filter(row -> keys[row].contains(word))
        .limit(100)
        .mapToObj(row -> Words.split(rows.get(row).phrase()))
        .flatMap(List::stream)
        .filter(written -> PhraseKeys.of(written).equals(word))
        .findFirst()
        .orElse(word);
  }
}
