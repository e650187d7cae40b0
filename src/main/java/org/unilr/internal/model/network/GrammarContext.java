package org.unilr.internal.model.network;

import java.util.BitSet;
import java.util.List;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Scoring;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.support.collect.LazyArray;
import org.unilr.internal.support.collect.WordCache;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.text.Punctuation;

/**
 * A context model, with what it takes to apply it to one grammar's entries. Any number of threads
 * can share it.
 */
public final class GrammarContext {
  /**
   * The score of an entry whose tags are not known, and the least of one that was added after the
   * model was made.
   */
  private static final float UNKNOWN_ENTRY = -1;

  private final ContextModel model;
  private final Grammar grammar;
  private final BitSet added = new BitSet();

  private final WordCache<int[]> features = new WordCache<>();
  private final LazyArray<int[]> tagsByEntry;
  private final LazyArray<Float> learnedByRule;

  public GrammarContext(ContextModel model, Grammar grammar) {
    this.model = model;
    this.grammar = grammar;
    tagsByEntry =
        new LazyArray<>(grammar.rules().size(), entry -> model.tagsNamed(tagNames(entry)));
    learnedByRule =
        new LazyArray<>(
            grammar.rules().size(),
            rule -> model.weightByRule().getOrDefault(keyOf(grammar.rule(rule)), 0f));
    Scoring.Context declared = grammar.declarations().scoring().context();
    for (int rule = Grammar.TOP + 1; declared != null && rule < grammar.rules().size(); rule++) {
      Rule written = grammar.rule(rule);
      added.set(
          rule,
          written.origin() == null
              && !declared.files().contains(written.place().source())
              && !FragmentGrammar.isOwn(written));
    }
  }

  public ContextModel model() {
    return model;
  }

  public Language language() {
    return grammar.declarations().language();
  }

  /**
   * Returns what the model makes of each of some sentences.
   *
   * @param guide the tokens whose dependencies are given, or none
   */
  public List<SentenceContext> read(
      List<List<InputWord>> sentences, List<InputWord> guide, Budget budget) {
    return SentenceContext.of(
        model,
        language().affixes(),
        sentences,
        guide,
        word -> features.get(word, this::featuresOf),
        budget);
  }

  /** Returns what the model reads in place of a word. It differs for a contraction. */
  public String formOf(String word) {
    return language().affixes().hostOf(word);
  }

  private int[] featuresOf(String word) {
    return model.numbers(
        WordFeatures.of(word, WordList.of(grammar.declarations().lexis().wordLists(), word)));
  }

  /** Returns what a model calls a rule. That is nothing for an entry without a name. */
  public static String keyOf(Rule rule) {
    return (rule.name() + (rule.isLexical() ? "" : " " + rule.outline())).strip();
  }

  /** Returns what training has added to a rule's weight. */
  public float learnedWeight(int rule) {
    return learnedByRule.get(rule);
  }

  /** Tells whether a rule or an entry comes from a file that the model was not made for. */
  public boolean isAdded(int rule) {
    return added.get(rule);
  }

  /**
   * Returns the probability that some words have the tags of an entry, or 1 if the model cannot
   * tell.
   */
  public float probability(int entry, int start, int end, SentenceContext sentence) {
    int[] tags = tags(entry);
    return end - start > 1 || tags.length == 0 ? 1 : sentence.tagProbability(start, tags);
  }

  public float score(int entry, int start, int end, SentenceContext sentence) {
    float score =
        end - start == 1 && tags(entry).length == 0
            ? UNKNOWN_ENTRY
            : SentenceContext.score(probability(entry, start, end, sentence));
    return isAdded(entry) ? Math.max(UNKNOWN_ENTRY, score) : score;
  }

  /** Returns the lemma that the model's treebank would give, or the grammar's if it has none. */
  public String lemma(String word, Tag tag, String ofGrammar) {
    return model.lemmas().rows().isEmpty()
        ? ofGrammar
        : model.lemmas().lemma(Punctuation.plain(word), tag, () -> listedLemmas(word, ofGrammar));
  }

  /** If the parse has chosen among the lemmas of a form, its choice stands. */
  private List<String> listedLemmas(String word, String ofGrammar) {
    List<String> listed = WordList.lemmas(grammar.declarations().lexis().wordLists(), word);
    return listed.contains(ofGrammar) && !ofGrammar.equalsIgnoreCase(word)
        ? List.of(ofGrammar)
        : listed;
  }

  /** Returns the model's tags that fit an entry, or none if that is not known. */
  public int[] tags(int entry) {
    return tagsByEntry.get(entry);
  }

  /**
   * A declaration goes first, then what trees call the entry, and then what training saw of its
   * category.
   */
  private List<String> tagNames(int index) {
    Rule entry = grammar.rule(index);
    for (Scoring.Tagged tagged : grammar.declarations().scoring().tags()) {
      if (entry.mother().fits(tagged.pattern())) {
        return tagged.tags();
      }
    }
    String label = grammar.labelOf(entry);
    return model.tagsNamed(label).length > 0
        ? List.of(label)
        : model.tagsByCategory().getOrDefault(entry.mother().writtenName(), List.of());
  }

  /** Returns the labels of a daughter, which are none for the head. */
  public List<String> labels(int rule, int daughter) {
    return grammar.rule(rule).head() == daughter ? List.of() : grammar.rule(rule).labels(daughter);
  }

  public boolean isCover() {
    return FragmentGrammar.isCover(grammar);
  }

  public boolean hasTags(int entry) {
    return tags(entry).length > 0;
  }
}
