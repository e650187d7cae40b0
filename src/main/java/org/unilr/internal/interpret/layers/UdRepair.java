package org.unilr.internal.interpret.layers;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.model.network.Tag;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.support.text.Language;

/**
 * Makes a tree obey the guidelines of Universal Dependencies. A rule's label may not fit the tag
 * that its word has here, and the pieces of a cover know nothing of each other. The context model
 * chooses among what is allowed.
 */
public final class UdRepair {
  private static final Map<String, Set<String>> TAGS_BY_RELATION =
      Map.of(
          "det", ArcTree.names("DET PRON"),
          "nummod", ArcTree.names("NUM NOUN SYM"),
          "advmod", ArcTree.names("ADV ADJ CCONJ DET PART SYM"),
          "expl", ArcTree.names("PRON DET PART"),
          "aux", ArcTree.names("AUX"),
          "cop", ArcTree.names("AUX"),
          "case", ArcTree.names("ADP ADV CCONJ INTJ NOUN PART SCONJ SYM VERB X"),
          "mark", ArcTree.names("ADP ADV CCONJ PART SCONJ SYM VERB X"),
          "cc", ArcTree.names("ADP ADV CCONJ PART SCONJ SYM X"),
          "punct", ArcTree.names("PUNCT"));

  /** What can depend on a function word. */
  private static final Map<String, Set<String>> DEPENDENTS_BY_RELATION =
      Map.of(
          "case", ArcTree.names("advmod obl fixed conj cc"),
          "mark", ArcTree.names("advmod obl fixed conj cc"),
          "aux", ArcTree.names("fixed conj cc"),
          "cop", ArcTree.names("fixed conj cc"),
          "cc", ArcTree.names("fixed conj"),
          "det",
              ArcTree.names(
                  "det case advmod obl fixed flat compound discourse parataxis conj cc punct"),
          "fixed", ArcTree.names("conj"),
          "punct", Set.of());

  private static final Set<String> RIGHTWARD = ArcTree.names("conj fixed flat appos");
  private static final Set<String> SUBJECTS = ArcTree.names("nsubj csubj");
  private static final Set<String> NOUNS = ArcTree.names("NOUN PROPN PRON");
  private static final Set<String> NOMINAL_RELATIONS =
      ArcTree.names("nsubj obj iobj obl vocative dislocated expl nmod");

  private final ArcTree tree;
  private final List<Tag> tags;
  private final SentenceContext sentence;
  private final Language language;
  private final BitSet copulas;

  private UdRepair(
      List<Dependencies.Arc> arcs,
      List<Tag> tags,
      SentenceContext sentence,
      Language language,
      BitSet copulas) {
    this.language = language;
    this.copulas = copulas;
    tree = new ArcTree(arcs);
    this.tags = tags;
    this.sentence = sentence;
  }

  /** Tells whether a model has learned the relations that the guidelines are about. */
  public static boolean appliesTo(SentenceContext sentence) {
    return Stream.of("nsubj", "obj", "obl", "case", "punct").allMatch(sentence::knowsLabel);
  }

  /**
   * Returns the universal tags that a word with some labels can have, or none if it can have any.
   */
  public static List<String> tagsFor(List<String> labels) {
    return labels.isEmpty()
        ? List.of()
        : List.copyOf(
            new TreeSet<>(
                TAGS_BY_RELATION.getOrDefault(ArcTree.relationOf(labels.get(0)), Set.of())));
  }

  /**
   * Returns the repaired arcs.
   *
   * @param copulas the words that can be a copula
   */
  public static List<Dependencies.Arc> repair(
      List<Dependencies.Arc> arcs,
      List<Tag> tags,
      SentenceContext sentence,
      Language language,
      BitSet copulas) {
    UdRepair repair = new UdRepair(arcs, tags, sentence, language, copulas);
    // One repair can call for another, but seldom for a third.
    int rounds = 0;
    while (rounds < arcs.size() && repair.repairLabelsAndHeads()) {
      rounds++;
    }
    for (int word = 0; word < arcs.size(); word++) {
      repair.repairPunctuation(word);
      repair.repairVoice(word);
    }
    return repair.tree.arcs();
  }

  private boolean repairLabelsAndHeads() {
    boolean hasChanged = false;
    for (int word = 0; word < tree.size(); word++) {
      int head = tree.head(word);
      if (head == Dependencies.ROOT) {
        continue;
      }
      if (!mayDependOn(head, tree.relation(word))) {
        tree.set(word, tree.head(head), tree.label(word));
        hasChanged = true;
      } else if (!fits(word, tree.label(word))) {
        int misfit = word;
        Stream<String> fitting = sentence.labels().stream().filter(label -> fits(misfit, label));
        List<String> options = Stream.concat(fitting, Stream.of(Rule.UNKNOWN_LABEL)).toList();
        tree.set(word, head, sentence.bestLabel(word, head, options));
        hasChanged = true;
      }
    }
    return hasChanged;
  }

  private boolean mayDependOn(int head, String relation) {
    Set<String> allowed = DEPENDENTS_BY_RELATION.get(tree.relation(head));
    return allowed == null || allowed.contains(relation);
  }

  private boolean fits(int word, String label) {
    String relation = ArcTree.relationOf(label);
    String tag = tags.get(word).universal();
    Set<String> allowed = TAGS_BY_RELATION.get(relation);
    return (tag.equals("PUNCT") == relation.equals(Rule.PUNCTUATION_LABEL))
        && (allowed == null
            || allowed.contains(tag)
            || (ExternalTags.decides(relation) && tree.has(word, "fixed")))
        && (tree.head(word) < word || !RIGHTWARD.contains(relation))
        && switch (relation) {
          case "cop" -> copulas.get(word);
          case "obl" -> !isNominal(tree.head(word));
          case "fixed" -> continuesFixedExpression(word);
          // The parts of a word would need other tags and lemmas.
          case "goeswith" -> false;
          case "obj", "nsubj" -> !tag.equals("SCONJ") && !hasLikelierRival(word, label);
          default -> !hasLikelierRival(word, label);
        };
  }

  /** Tells whether a word heads a noun phrase that is no predicate. */
  private boolean isNominal(int word) {
    return NOUNS.contains(tags.get(word).universal())
        && NOMINAL_RELATIONS.contains(tree.relation(word))
        && !tree.has(word, "cop", "nsubj", "csubj");
  }

  private boolean continuesFixedExpression(int word) {
    int head = tree.head(word);
    return (head == word - 1 || tree.dependents(head, "fixed").contains(word - 1))
        && !tags.get(word).universal().equals("PROPN")
        && ExternalTags.of(tags.get(head), tree.relation(head), language).isPresent();
  }

  /** A word has one subject and one object. */
  private boolean hasLikelierRival(int word, String label) {
    String relation = ArcTree.relationOf(label);
    if (label.endsWith(":outer") || !(SUBJECTS.contains(relation) || relation.equals("obj"))) {
      return false;
    }
    int head = tree.head(word);
    boolean isNew = !label.equals(tree.label(word));
    return (relation.equals("obj")
            ? tree.dependents(head, "obj")
            : tree.dependents(head, "nsubj", "csubj"))
        .stream()
            .anyMatch(
                rival ->
                    rival != word
                        && !tree.label(rival).endsWith(":outer")
                        && (isNew || probability(rival) >= probability(word)));
  }

  private float probability(int word) {
    return sentence.labelProbability(word, tree.head(word), tree.label(word))
        * (float) Math.exp(sentence.headScore(word, tree.head(word)));
  }

  /** Reattaches punctuation whose arc crosses another. */
  private void repairPunctuation(int mark) {
    if (!tree.relation(mark).equals(Rule.PUNCTUATION_LABEL) || !crosses(mark, tree.head(mark))) {
      return;
    }
    IntStream.range(0, tree.size())
        .filter(
            head ->
                head != mark && mayDependOn(head, Rule.PUNCTUATION_LABEL) && !crosses(mark, head))
        .boxed()
        .max(Comparator.comparingDouble(head -> sentence.headScore(mark, head)))
        .ifPresent(head -> tree.set(mark, head, Rule.PUNCTUATION_LABEL));
  }

  private boolean crosses(int mark, int head) {
    int left = Math.min(mark, head);
    int right = Math.max(mark, head);
    for (int word = 0; word < tree.size(); word++) {
      int above = tree.head(word);
      // Later punctuation is repaired in its turn.
      boolean counts =
          word != mark
              && word != head
              && above != head
              && (word < mark || !tree.relation(word).equals(Rule.PUNCTUATION_LABEL));
      if (counts && (word > left && word < right) != (above > left && above < right)) {
        return true;
      }
    }
    int above = tree.head(head);
    return above > left && above < right;
  }

  private void repairVoice(int word) {
    String relation = tree.relation(word);
    if (SUBJECTS.contains(relation)
        && !tree.label(word).endsWith(":outer")
        && sentence.labels().contains(relation + ":pass")) {
      int head = tree.head(word);
      boolean isPassive =
          tree.has(head, "aux:pass")
              || (tags.get(head).has("Voice=Pass") && !tree.has(head, "aux", "cop"));
      tree.set(word, head, isPassive ? relation + ":pass" : relation);
    }
  }
}
