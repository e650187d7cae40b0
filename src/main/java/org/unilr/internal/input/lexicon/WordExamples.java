package org.unilr.internal.input.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;

/** Finds words that a pattern matches. Any number of threads can share it. */
public final class WordExamples {
  /** The example of a pattern that takes any word. */
  public static final String ANY_WORD = "something";

  private static final List<String> USUAL =
      List.of(
          ANY_WORD,
          "2",
          "7",
          "12",
          "25",
          "150",
          "1995",
          "2.5",
          "7:30",
          "1st",
          "2nd",
          "4th",
          "2027-03-10",
          "Ada",
          "ab",
          "ab12");
  private static final String CHARACTERS =
      "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ-_.:/@#$%&'+*=<>,;!?()[]";
  private static final int MOST_TRIES = 400;
  private static final int LONGEST = 40;
  private static final int MOST_MADE = 3;

  private final Lexicon lexicon;
  private final List<WordList> lists;
  private final Map<String, List<String>> examplesByPattern = new ConcurrentHashMap<>();

  public WordExamples(Grammar grammar, Lexicon lexicon) {
    this.lexicon = lexicon;
    lists = grammar.declarations().lexis().wordLists();
  }

  /**
   * Returns all the words of a word list that pass, or a few for a regular expression. There are
   * none where a tagger or a vocabulary decides.
   */
  public List<String> of(Terminal terminal) {
    return terminal.word() != null
        ? List.of(terminal.word())
        : examplesByPattern.computeIfAbsent(terminal.describe(), key -> find(terminal));
  }

  /** Like {@link #of}, but quick: it leaves word lists alone. */
  public Optional<String> first(Terminal terminal) {
    return terminal.looksAt(Terminal.Property.LISTED)
        ? Optional.empty()
        : of(terminal).stream().findFirst();
  }

  private List<String> find(Terminal terminal) {
    Predicate<String> passes =
        word -> {
          try {
            return lexicon
                .known()
                .mayMatch(terminal, new InputWord(word), Budget.uninterruptible(Limits.DEFAULT));
          } catch (LimitException e) {
            return false;
          }
        };
    for (Terminal.Test test : terminal.tests()) {
      if (test.property() == Terminal.Property.LISTED) {
        return lists.stream()
            .flatMap(list -> list.having(test.values()))
            .distinct()
            .filter(passes)
            .toList();
      }
    }
    List<String> usual = USUAL.stream().filter(passes).toList();
    if (!usual.isEmpty()) {
      return usual.get(0).equals(ANY_WORD) ? usual.subList(0, 1) : usual;
    }
    return terminal.tests().stream()
        .filter(test -> test.property() == Terminal.Property.REGEX)
        .flatMap(test -> test.values().stream())
        .flatMap(WordExamples::matching)
        .filter(passes)
        .distinct()
        .limit(MOST_MADE)
        .toList();
  }

  /** Adds one character after another, for as long as a longer text could still match. */
  private static Stream<String> matching(String regex) {
    Matcher matcher = Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS).matcher("");
    int[] alphabet =
        (CHARACTERS + regex)
            .codePoints()
            .filter(character -> !Words.isSpace(character))
            .distinct()
            .toArray();
    Random random = new Random(1);
    List<String> found = new ArrayList<>();
    Budget budget = Budget.uninterruptible(Limits.DEFAULT);
    String text = "";
    try {
      for (int tries = 0; tries < MOST_TRIES && found.size() < MOST_TRIES / LONGEST; tries++) {
        List<String> open = new ArrayList<>();
        List<String> whole = new ArrayList<>();
        for (int character : alphabet) {
          String longer = text + Character.toString(character);
          if (matcher.reset(new WordRegex.Metered(longer, budget)).matches()) {
            whole.add(longer);
          } else if (matcher.hitEnd()) {
            open.add(longer);
          }
        }
        whole.stream().limit(1).forEach(found::add);
        text =
            !whole.isEmpty() || open.isEmpty() || text.length() >= LONGEST
                ? ""
                : open.get(random.nextInt(open.size()));
      }
    } catch (LimitException e) {
      return found.stream();
    }
    return found.stream();
  }
}
