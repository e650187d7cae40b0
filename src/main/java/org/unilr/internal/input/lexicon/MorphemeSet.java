package org.unilr.internal.input.lexicon;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Element;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/**
 * The morphemes that a grammar's rules can put on one side of a join, the {@code +} inside a word.
 * Features do not count here.
 */
final class MorphemeSet {

  private final Map<String, Set<String>> spellingsByKey = new HashMap<>();
  private final Set<String> vocabularies = new HashSet<>();
  private final Map<String, Terminal> patterns = new HashMap<>();
  private final Lazy<Spelling> speller = new Lazy<>(() -> new Spelling(spellingsByKey.keySet()));

  /**
   * Collects the morphemes.
   *
   * @param direction -1 for those before a join, 1 for those after it
   */
  MorphemeSet(List<Rule> rules, int direction) {
    new Reach(rules, direction).words.forEach(this::add);
  }

  /**
   * The fixpoint of which categories can be empty, can end in a join, and can follow one. "After"
   * means in the given direction.
   */
  private static final class Reach {
    final Set<Terminal> words = new HashSet<>();
    private final Set<String> empty = new HashSet<>();
    private final Set<String> endInJoin = new HashSet<>();
    private final Set<String> afterJoin = new HashSet<>();

    Reach(List<Rule> rules, int direction) {
      for (int known = -1; known < size(); ) {
        known = size();
        rules.forEach(rule -> walk(rule, direction));
      }
    }

    private int size() {
      return words.size() + empty.size() + endInJoin.size() + afterJoin.size();
    }

    private void walk(Rule rule, int direction) {
      String mother = rule.mother().name();
      List<Daughter> row = rule.daughters();
      boolean isAtStart = true;
      boolean isAfterJoin = false;
      for (int at = 0; at < row.size(); at++) {
        Element element = row.get(direction > 0 ? at : row.size() - 1 - at).element();
        boolean isPart = isAfterJoin || (isAtStart && afterJoin.contains(mother));
        String name = element instanceof Category phrase ? phrase.name() : "";
        if (isPart && element instanceof Terminal word) {
          words.add(word);
        } else if (isPart) {
          afterJoin.add(name);
        }
        isAtStart &= empty.contains(name);
        isAfterJoin =
            (isAfterJoin && empty.contains(name))
                || endInJoin.contains(name)
                || (element instanceof Terminal word && word.isJoin());
      }
      if (isAtStart) {
        empty.add(mother);
      }
      if (isAfterJoin) {
        endInJoin.add(mother);
      }
    }
  }

  private void add(Terminal word) {
    String spelling = word.word();
    if (spelling != null) {
      spellingsByKey
          .computeIfAbsent(Words.caseless(spelling), key -> new TreeSet<>())
          .add(spelling);
    } else if (word.vocabulary() != null) {
      vocabularies.add(word.vocabulary());
    } else {
      patterns.put(word.describe(), word);
    }
  }

  /**
   * Returns the grammar's own spellings of a stretch in any case, or the stretch if a vocabulary
   * has it.
   */
  Set<String> spellingsOf(String stretch, Map<String, PhraseIndex> given) {
    Set<String> own = spellingsByKey.getOrDefault(Words.caseless(stretch), Set.of());
    return own.isEmpty() && indexes(given).anyMatch(vocabulary -> vocabulary.hasWord(stretch))
        ? Set.of(stretch)
        : own;
  }

  /** Returns the words that a rule of spelling might have turned into a stretch. */
  Stream<String> near(String stretch, int edits, Map<String, PhraseIndex> given) {
    return Stream.concat(Stream.of(speller.get()), indexes(given).map(PhraseIndex::speller))
        .flatMap(words -> words.within(Words.caseless(stretch), edits).keySet().stream())
        .flatMap(key -> spellingsOf(key, given).stream());
  }

  private Stream<PhraseIndex> indexes(Map<String, PhraseIndex> given) {
    return vocabularies.stream().map(given::get).filter(Objects::nonNull);
  }

  Collection<Terminal> patterns() {
    return patterns.values();
  }

  Set<String> keys() {
    return spellingsByKey.keySet();
  }
}
