package org.unilr.internal.model.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.Affixes;
import org.unilr.internal.support.text.InputWord;

/** A context model's predictions for one sentence. Scores are the logarithms of probabilities. */
public final class SentenceContext {
  /** The floor of a log probability, so that no single error of the model rules a parse out. */
  public static final float WORST = -12;

  /** How much of the probability goes to the tag that an earlier component has given a word. */
  private static final float TRUST_IN_TAGS = 0.3f;

  /** The same for the tag, the head and the label of a word whose dependency is given. */
  private static final float TRUST_IN_TREES = 0.9f;

  /** A quarter of the activations are this close to zero. Skipping them costs no accuracy. */
  private static final float EPSILON = 0.01f;

  /** The least probability at which the lexicon considers a tag. */
  private static final float LEAST_TAG_PROBABILITY = 1e-4f;

  /** The tags of words like "and" and "of", with which no name ends. */
  private static final Set<String> LINK_TAGS = Set.of("CCONJ", "ADP");

  private final ContextModel model;
  private final List<String> forms;
  private final GivenTree given;
  private final NetworkRun run;
  private final float[][] tagProbabilities;
  private final float[][] headScores;
  private final int[] bestHeads;
  private final BitSet inLongNumbers;
  private final Lazy<Names> names = new Lazy<>(this::markNames);
  private final Map<Integer, float[]> labelProbabilitiesByArc = new ConcurrentHashMap<>();

  /** Reads some sentences. That is quicker than one at a time, and gives the same. */
  public static List<SentenceContext> of(
      ContextModel model,
      Affixes affixes,
      List<List<InputWord>> sentences,
      List<InputWord> guide,
      Function<String, int[]> featuresOf,
      Budget budget) {
    List<List<String>> forms = new ArrayList<>();
    for (List<InputWord> words : sentences) {
      budget.require((long) words.size() * words.size() / 4);
      forms.add(formsOf(words, affixes));
    }
    List<NetworkRun> runs =
        NetworkRun.together(
            model.network(),
            forms.stream()
                .map(texts -> texts.stream().map(featuresOf).toArray(int[][]::new))
                .toList(),
            EPSILON,
            vector -> budget.tick());
    return IntStream.range(0, runs.size())
        .mapToObj(
            at ->
                new SentenceContext(
                    model,
                    sentences.get(at),
                    forms.get(at),
                    new GivenTree(guide, sentences.get(at)),
                    runs.get(at)))
        .toList();
  }

  private static List<String> formsOf(List<InputWord> words, Affixes affixes) {
    List<String> forms = new ArrayList<>(words.size());
    int entityEnd = 0;
    for (int word = 0; word < words.size(); word++) {
      entityEnd = Math.max(entityEnd, word + words.get(word).entityLength());
      forms.add(asInTreebanks(words.get(word).text(), word < entityEnd, affixes));
    }
    return forms;
  }

  private SentenceContext(
      ContextModel model,
      List<InputWord> words,
      List<String> forms,
      GivenTree given,
      NetworkRun run) {
    this.model = model;
    this.forms = forms;
    this.given = given;
    this.run = run;
    tagProbabilities = new float[words.size()][];
    headScores = new float[words.size()][];
    bestHeads = new int[words.size()];
    for (int word = 0; word < words.size(); word++) {
      int head = given.head(word);
      tagProbabilities[word] =
          mixed(
              Matrices.softmax(run.tags(word)),
              model.tagsNamed(words.get(word).tag()),
              head == GivenTree.UNKNOWN ? TRUST_IN_TAGS : TRUST_IN_TREES);
      headScores[word] =
          head == GivenTree.UNKNOWN ? run.heads(word) : withHead(run.heads(word), head);
    }
    inLongNumbers =
        NumberRuns.flatten(
            headScores,
            word -> tagProbability(word, "NUM") > 0.5,
            word -> tagProbability(word, "CCONJ") > 0.5);
    Arrays.setAll(bestHeads, word -> best(headScores[word]));
  }

  /** Treebanks write names with capitals, and have "n't" apart from the word that matters here. */
  private static String asInTreebanks(String text, boolean isName, Affixes affixes) {
    return isName && !text.isEmpty()
        ? Character.toTitleCase(text.charAt(0)) + text.substring(1)
        : affixes.hostOf(text);
  }

  /** Gives some outputs a share of all probability, in the proportions that the model sees. */
  private static float[] mixed(float[] probabilities, int[] named, float share) {
    float total = sum(probabilities, named);
    for (int i = 0; named.length > 0 && i < probabilities.length; i++) {
      probabilities[i] *= 1 - share;
    }
    for (int output : named) {
      probabilities[output] +=
          share * (total == 0 ? 1f / named.length : probabilities[output] / (1 - share) / total);
    }
    return probabilities;
  }

  /** The model's scores stay behind the given head, for a grammar that cannot follow it. */
  private static float[] withHead(float[] scores, int head) {
    float own = (float) Math.exp(scores[head]);
    for (int other = 0; other < scores.length; other++) {
      scores[other] += (float) Math.log(1 - TRUST_IN_TREES);
    }
    scores[head] = (float) Math.log(TRUST_IN_TREES + (1 - TRUST_IN_TREES) * own);
    return scores;
  }

  private static float sum(float[] probabilities, int[] outputs) {
    float sum = 0;
    for (int output : outputs) {
      sum += probabilities[output];
    }
    return sum;
  }

  private static int best(float[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }

  public static float score(float probability) {
    return Math.max(WORST, (float) Math.log(probability));
  }

  /** Returns the number of words, which is also the position of the root's head. */
  public int length() {
    return bestHeads.length;
  }

  /** Returns the probability that a word has one of some of the model's tags. */
  public float tagProbability(int word, int[] tags) {
    return sum(tagProbabilities[word], tags);
  }

  public float tagProbability(int word, String name) {
    return tagProbability(word, model.tagsNamed(name));
  }

  public boolean mayHaveTag(int word, String name) {
    return tagProbability(word, name) >= LEAST_TAG_PROBABILITY;
  }

  /** Returns the likeliest universal tag of a word. */
  public String bestTag(int word) {
    String best = "";
    float bestProbability = -1;
    for (String tag : model.universalTags()) {
      float probability = tagProbability(word, tag);
      if (probability > bestProbability) {
        best = tag;
        bestProbability = probability;
      }
    }
    return best;
  }

  /**
   * Returns the likeliest tag of a word among some of the model's, or among all if there are none.
   */
  public Tag bestTag(int word, int[] allowed) {
    // A universal tag may be split over many outputs, each of which is less likely than a rival.
    int[] options = allowed.length == 0 ? model.tagsNamed(bestTag(word)) : allowed;
    int best = options[0];
    for (int output : options) {
      best = tagProbabilities[word][output] > tagProbabilities[word][best] ? output : best;
    }
    return model.tag(best);
  }

  /** Returns the words as the model has read them. */
  public List<String> forms() {
    return forms;
  }

  public Names names() {
    return names.get();
  }

  /** Returns the names of people, organizations and places that the model is fairly sure of. */
  public List<Names.Name> likelyNames() {
    return names().likely(word -> LINK_TAGS.contains(bestTag(word)));
  }

  private Names markNames() {
    float[][] scores = new float[length()][];
    Arrays.setAll(scores, word -> Matrices.logSoftmax(run.names(word)));
    return new Names(model.nameMarks, scores);
  }

  public float headScore(int word, int head) {
    return Math.max(WORST, headScores[word][head]);
  }

  /** Tells whether a word is part of a number whose structure is left to the grammar. */
  public boolean isInLongNumber(int word) {
    return inLongNumbers.get(word);
  }

  public int bestHead(int word) {
    return bestHeads[word];
  }

  /** Returns the probability that an arc has one of some of the model's labels. */
  public float labelProbability(int word, int head, int[] labels) {
    return sum(labelProbabilities(word, head), labels);
  }

  /** Returns the labels of the model's treebank. */
  public List<String> labels() {
    return model.labels();
  }

  public boolean knowsLabel(String label) {
    return model.labelsNamed(List.of(label)).length > 0;
  }

  public float labelProbability(int word, int head, String label) {
    return labelProbability(word, head, model.labelsNamed(List.of(label)));
  }

  private float[] labelProbabilities(int word, int head) {
    return labelProbabilitiesByArc.computeIfAbsent(
        word * (length() + 1) + head,
        arc -> {
          float[] own = Matrices.softmax(run.labels(head, word));
          return given.head(word) == head
              ? mixed(own, model.labelsNamed(List.of(given.label(word))), TRUST_IN_TREES)
              : own;
        });
  }

  /** Returns the likeliest label for an arc, among some or else among all but the root's. */
  public String bestLabel(int word, int head, List<String> options) {
    float[] probabilities = labelProbabilities(word, head);
    String best = "";
    float bestProbability = -1;
    for (String label : options.isEmpty() ? model.labels() : options) {
      int exact = model.labels().indexOf(label);
      // The relation decides, and its subtype only among equals. One that the treebank lacks comes
      // last.
      float relation = sum(probabilities, model.labelsNamed(List.of(label)));
      float probability =
          relation
              * (1
                  + 0.01f * (exact < 0 ? -1 : relation == 0 ? 0 : probabilities[exact] / relation));
      if (probability > bestProbability && !label.equals(Rule.ROOT_LABEL)) {
        best = label;
        bestProbability = probability;
      }
    }
    return best.isEmpty() ? Rule.UNKNOWN_LABEL : best;
  }

  /** Returns the score of the likeliest tag and head of every word, whatever a grammar allows. */
  public double bestScore() {
    double sum = 0;
    for (int word = 0; word < length(); word++) {
      sum +=
          headScore(word, bestHeads[word])
              + score(tagProbabilities[word][best(tagProbabilities[word])]);
    }
    return sum;
  }
}
