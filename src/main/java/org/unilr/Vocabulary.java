package org.unilr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.text.PhraseRow;
import org.unilr.internal.support.vocabulary.PhraseFile;
import org.unilr.internal.support.vocabulary.PhraseIndex;
import org.unilr.internal.support.vocabulary.PhraseKeys;

/** A list of phrases, such as a shop's products, that a grammar takes at run time. Immutable. */
public final class Vocabulary {
  /**
   * One phrase. Entries may share a phrase or a value.
   *
   * @param phrase the words, which match in any case
   * @param value what they mean
   * @param features further columns, which the grammar can test
   */
  public record Entry(String phrase, String value, Map<String, String> features) {}

  final PhraseIndex index;

  private Vocabulary(PhraseIndex index) {
    this.index = index;
  }

  /**
   * Reads a CSV or TSV file with a column {@code phrase}, and perhaps {@code value} and others.
   *
   * @param location a file, or a {@code classpath:} or {@code jar:} location
   * @throws GrammarException if the file is missing or has a bad row
   */
  public static Vocabulary read(String location) {
    try {
      return new Vocabulary(PhraseFile.read(Location.of(location)));
    } catch (InvalidInputException e) {
      throw new GrammarException(e);
    }
  }

  /** Makes a vocabulary of phrases that each mean themselves. */
  public static Vocabulary of(Collection<String> phrases) {
    return ofEntries(phrases.stream().map(phrase -> new Entry(phrase, phrase, Map.of())).toList());
  }

  /**
   * Makes a vocabulary of phrases with their values and features.
   *
   * @throws IllegalArgumentException if a phrase has no words
   */
  public static Vocabulary ofEntries(Collection<Entry> entries) {
    List<PhraseRow> rows = new ArrayList<>(entries.size());
    Map<Map<String, String>, Map<String, String>> shared = new HashMap<>();
    for (Entry entry : entries) {
      if (!PhraseKeys.hasWords(entry.phrase)) {
        throw new IllegalArgumentException(
            "entry " + (rows.size() + 1) + " has no words in its phrase");
      }
      rows.add(
          new PhraseRow(
              entry.phrase.strip(),
              entry.value,
              shared.computeIfAbsent(
                  entry.features,
                  features ->
                      features.entrySet().stream()
                          .collect(
                              Collectors.toUnmodifiableMap(
                                  feature -> feature.getKey().toLowerCase(Locale.ROOT),
                                  Map.Entry::getValue)))));
    }
    return new Vocabulary(new PhraseIndex(rows));
  }

  /** Returns the number of entries. */
  public int size() {
    return index.size();
  }
}
