package org.unilr.internal.diagnose.completion;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.input.lexicon.WordParts;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/**
 * Turns the first parts of words in a completion into whole words, shortest first, for as long as
 * its steps last.
 */
public final class PartCompletion {

  /** Stands among the patterns if there are more such words than were listed. */
  private static final String MORE = "a word made of parts";

  private static final int MOST_PARTS = 4;

  private final List<InputWord> prefix;
  private final WordParts parts;
  private final Map<String, PhraseIndex> vocabularies;
  private final Function<List<InputWord>, Completer.Next> next;
  private final Predicate<List<InputWord>> isSentence;
  private final List<Completer.Option> options = new ArrayList<>();

  /** The words so far, each as its parts and joins, with the options for its last part. */
  private final Map<List<String>, List<Completer.Option>> open = new LinkedHashMap<>();

  /**
   * Prepares one completion.
   *
   * @param next completes a sequence of words, which may contain joins
   * @param isSentence tells whether such a sequence parses
   */
  public PartCompletion(
      List<InputWord> prefix,
      WordParts parts,
      Map<String, PhraseIndex> vocabularies,
      Function<List<InputWord>, Completer.Next> next,
      Predicate<List<InputWord>> isSentence) {
    this.prefix = prefix;
    this.parts = parts;
    this.vocabularies = vocabularies;
    this.next = next;
    this.isSentence = isSentence;
  }

  public Completer.Next find(int mostSteps) {
    Completer.Next first = next.apply(prefix);
    add(List.of(), first);
    boolean isCutShort = false;
    for (int steps = 0; !open.isEmpty(); steps++) {
      List<String> word = open.keySet().iterator().next();
      List<Completer.Option> ways = requireNonNull(open.remove(word));
      if (steps < mostSteps && word.size() < 2 * MOST_PARTS) {
        follow(word, ways);
      } else {
        isCutShort = true;
      }
    }
    return new Completer.Next(
        options.stream()
            .map(option -> option.word().word())
            .filter(Objects::nonNull)
            .distinct()
            .sorted()
            .toList(),
        Stream.concat(first.patterns().stream(), Stream.ofNullable(isCutShort ? MORE : null))
            .toList(),
        first.exactness(),
        options);
  }

  private void follow(List<String> word, List<Completer.Option> ways) {
    List<Completer.Option> after = next.apply(row(word)).options();
    boolean goesOn = after.stream().anyMatch(option -> option.word().isJoin());
    if (!goesOn
        || after.stream().anyMatch(option -> !option.word().isJoin())
        || isSentence.test(row(word))) {
      ways.forEach(way -> offer(word, way));
    }
    if (goesOn) {
      List<String> joined = plus(word, InputWord.JOIN);
      add(joined, next.apply(row(joined)));
    }
  }

  private void add(List<String> start, Completer.Next following) {
    for (Completer.Option option : following.options()) {
      String part = option.word().word();
      if (part == null && start.isEmpty()) {
        options.add(option.ofParts(option.word()));
      } else if (part != null && !option.word().isJoin()) {
        if (parts.mayGoOn(part, vocabularies)) {
          open.computeIfAbsent(plus(start, part), word -> new ArrayList<>()).add(option);
        } else {
          offer(plus(start, part), option);
        }
      }
    }
  }

  private void offer(List<String> word, Completer.Option last) {
    options.add(last.ofParts(Terminal.literal(parts.written(word).get(0))));
  }

  private List<InputWord> row(List<String> word) {
    return Stream.concat(prefix.stream(), word.stream().map(InputWord::literal)).toList();
  }

  private static List<String> plus(List<String> start, String part) {
    return Stream.concat(start.stream(), Stream.of(part)).toList();
  }
}
