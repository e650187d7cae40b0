package org.unilr.internal.tools.training;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.model.network.LemmaRules;
import org.unilr.internal.model.network.Tag;
import org.unilr.internal.support.text.Punctuation;
import org.unilr.internal.tools.conllu.ConlluLine;
import org.unilr.internal.tools.conllu.ConlluSentence;

/**
 * Learns how a treebank makes its lemmas: rules for endings, and then the words that those get
 * wrong.
 */
public final class LemmaLearner {
  /** An ending needs so many different words. */
  private static final int LEAST_WORDS = 3;

  private record Word(Tag tag, String form) {}

  private final Map<Word, Map<String, Integer>> countByLemma = new LinkedHashMap<>();

  private LemmaLearner() {}

  public static LemmaRules learn(List<ConlluSentence> treebank, List<WordList> wordLists) {
    LemmaLearner learner = new LemmaLearner();
    treebank.stream().flatMap(sentence -> sentence.words().stream()).forEach(learner::note);
    List<String> rows = new ArrayList<>(learner.capitals());
    rows.addAll(learner.endings());
    // A word with a capital falls back on its small spelling, so those go first.
    for (boolean isSmall : List.of(true, false)) {
      LemmaRules sofar = new LemmaRules(rows);
      learner.countByLemma.forEach(
          (word, counts) -> {
            String lemma = commonest(counts).get(0);
            if (isSmall(word.form) == isSmall
                && !sofar
                    .lemma(word.form, word.tag, () -> WordList.lemmas(wordLists, word.form))
                    .equals(lemma)) {
              rows.add(LemmaRules.key(word.tag, word.form) + "\t" + lemma);
            }
          });
    }
    return new LemmaRules(rows);
  }

  private void note(ConlluLine word) {
    if (word.hasLemma()
        && word.form().length() + word.lemma().length() < ContextTrainer.LONGEST_FEATURE) {
      Tag tag = Tag.of(word.universalTag() + " " + word.ownTag());
      countByLemma
          .computeIfAbsent(new Word(tag, Punctuation.plain(word.form())), key -> new TreeMap<>())
          .merge(word.lemma(), 1, Integer::sum);
    }
  }

  private static boolean isSmall(String word) {
    return word.equals(word.toLowerCase(Locale.ROOT));
  }

  private static List<String> commonest(Map<String, Integer> counts) {
    return counts.keySet().stream()
        .sorted(Comparator.comparing(name -> -requireNonNull(counts.get(name))))
        .toList();
  }

  private List<String> capitals() {
    Map<String, Integer> leadByRow = new TreeMap<>();
    countByLemma.forEach(
        (word, counts) -> {
          if (!isSmall(word.form)) {
            leadByRow.merge(
                LemmaRules.key(word.tag, "") + "\t",
                isSmall(commonest(counts).get(0)) ? -1 : 1,
                Integer::sum);
          }
        });
    leadByRow.values().removeIf(lead -> lead <= 0);
    return List.copyOf(leadByRow.keySet());
  }

  private List<String> endings() {
    Map<String, Map<String, Integer>> countsByKey = new TreeMap<>();
    countByLemma.forEach(
        (word, counts) -> {
          String form = word.form.toLowerCase(Locale.ROOT);
          String lemma = commonest(counts).get(0).toLowerCase(Locale.ROOT);
          for (int cut = Math.max(1, form.length() - LemmaRules.LONGEST_ENDING);
              cut <= form.length() && lemma.startsWith(form.substring(0, cut));
              cut++) {
            countsByKey
                .computeIfAbsent(
                    LemmaRules.key(word.tag, LemmaRules.ENDING + form.substring(cut)),
                    key -> new TreeMap<>())
                .merge(lemma.substring(cut), 1, Integer::sum);
          }
        });
    List<String> rows = new ArrayList<>();
    Map<String, Long> wordsByTag =
        countByLemma.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    word -> LemmaRules.key(word.tag, LemmaRules.ENDING), Collectors.counting()));
    countsByKey.forEach(
        (key, counts) -> {
          // The empty ending says that a tag is not inflected, so most of its words must bear that
          // out.
          counts
              .values()
              .removeIf(
                  count -> count < Math.max(LEAST_WORDS, wordsByTag.getOrDefault(key, 0L) / 2));
          commonest(counts).forEach(ending -> rows.add(key + "\t" + ending));
        });
    return rows;
  }
}
