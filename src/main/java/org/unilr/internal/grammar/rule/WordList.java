package org.unilr.internal.grammar.rule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Punctuation;
import org.unilr.internal.support.text.Words;

/**
 * A large list of words, each with its lemma and its classes. A line is {@code form TAB lemma TAB
 * classes}, and an empty lemma is the form itself. Lines are taken apart only when their word is
 * asked for, so loading is quick.
 */
public final class WordList {
  private static final String HEADER = "unilr-words 1";

  /** A list of this version ends with a line {@link #END}, so that a cut-off one is refused. */
  private static final String CHECKED_HEADER = "unilr-words 2";

  private static final String END = "end";

  /** One reading of a word. */
  public record Listing(String lemma, Set<String> classes) {}

  private final String text;

  /**
   * A hash table of the offsets of lines, in which 0 is free. The lines of one word follow in the
   * file's order.
   */
  private final int[] lineBySlot;

  private final Map<String, Set<String>> classesByText = new ConcurrentHashMap<>();

  private final Lazy<Map<Set<String>, List<String>>> wordsByClasses =
      new Lazy<>(this::groupByClasses);

  public WordList(Source source) {
    text = source.text();
    String header = source.line(1).text().strip();
    if (!header.equals(HEADER) && !header.equals(CHECKED_HEADER)) {
      throw new InvalidInputException(
          source.line(1),
          "this is not a word list of a version that this release reads",
          "its first line must be: " + CHECKED_HEADER);
    }
    lineBySlot = new int[4 * Integer.highestOneBit(source.lineCount())];
    int last = header.equals(HEADER) ? source.lineCount() : lineOfEnd(source) - 1;
    for (int number = 2; number <= last; number++) {
      Place line = source.line(number);
      int tab = text.indexOf('\t', line.start());
      int second = tab < 0 ? -1 : text.indexOf('\t', tab + 1);
      if (second >= 0
          && second < line.end()
          && tab > line.start()
          && text.charAt(line.start()) != '#') {
        add(line.start());
      } else if (!line.text().isBlank() && !line.text().startsWith("#")) {
        throw new InvalidInputException(
            line,
            "expected a word, its lemma and its classes, with a tab between each two",
            "the lemma may be empty, and classes have spaces between them");
      }
    }
  }

  private static int lineOfEnd(Source source) {
    int last = source.lineCount();
    while (last > 1 && source.line(last).text().isBlank()) {
      last--;
    }
    if (!source.line(last).text().strip().equals(END)) {
      throw new InvalidInputException(
          source.line(last),
          "the word list is cut off here",
          "copy it again; if it is whole, add a last line: " + END);
    }
    return last;
  }

  private void add(int line) {
    int slot = firstSlot(keyAt(line));
    while (lineBySlot[slot] != 0) {
      slot = (slot + 1) % lineBySlot.length;
    }
    lineBySlot[slot] = line;
  }

  private static String key(String word) {
    return Punctuation.plain(Words.caseless(Words.composed(word.strip())));
  }

  private String keyAt(int line) {
    return key(text.substring(line, text.indexOf('\t', line)));
  }

  private int firstSlot(String key) {
    return ((key.hashCode() * 0x9E3779B9) >>> 4) % lineBySlot.length;
  }

  /** Returns the readings of a word in any letter case, in the order of the file. */
  public List<Listing> of(String word) {
    String key = key(word);
    List<Listing> found = new ArrayList<>(2);
    for (int slot = firstSlot(key); lineBySlot[slot] != 0; slot = (slot + 1) % lineBySlot.length) {
      int line = lineBySlot[slot];
      if (keyAt(line).equals(key)) {
        int end = text.indexOf('\n', line);
        String[] fields = text.substring(line, end < 0 ? text.length() : end).split("\t", 3);
        String lemma = fields[1].isBlank() ? fields[0] : fields[1];
        found.add(new Listing(lemma.strip(), classes(fields[2])));
      }
    }
    return found;
  }

  /** Returns the words that have a reading with all of some classes. */
  public Stream<String> having(List<String> classes) {
    return wordsByClasses.get().entrySet().stream()
        .filter(group -> group.getKey().containsAll(classes))
        .flatMap(group -> group.getValue().stream());
  }

  private Map<Set<String>, List<String>> groupByClasses() {
    Map<Set<String>, List<String>> groups = new LinkedHashMap<>();
    for (String line : text.lines().skip(1).toList()) {
      String[] fields = line.split("\t", 3);
      if (fields.length == 3 && !line.isBlank() && !line.startsWith("#")) {
        groups.computeIfAbsent(classes(fields[2]), key -> new ArrayList<>()).add(fields[0].strip());
      }
    }
    return groups;
  }

  private Set<String> classes(String field) {
    return classesByText.computeIfAbsent(field, names -> Set.copyOf(Words.split(names)));
  }

  /** Returns the readings that several lists have for a word. */
  public static List<Listing> of(List<WordList> lists, String word) {
    return lists.size() == 1
        ? lists.get(0).of(word)
        : lists.stream().flatMap(list -> list.of(word).stream()).toList();
  }

  /** Returns the lemmas that several lists have for a word. */
  public static List<String> lemmas(List<WordList> lists, String word) {
    return of(lists, word).stream().map(Listing::lemma).toList();
  }
}
