package org.unilr.internal.model.network;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unilr.internal.support.text.Words;

/**
 * A trained network, with the names of its inputs and outputs. Immutable once it is trained or
 * read.
 */
public final class ContextModel {
  private static final int[] NONE = {};

  final List<String> features;

  /** Each is a {@link Tag}, as it is written. */
  final List<String> tags;

  final List<String> labels;

  /** Such as {@code O}, {@code B-PER} and {@code I-PER}. Empty if the model marks no names. */
  final List<String> nameMarks;

  private final List<Tag> parsedTags;
  private final List<String> universalTags;
  private LemmaRules lemmas = LemmaRules.NONE;
  private final Network network;
  private final Map<List<String>, int[]> labelsByNames = new ConcurrentHashMap<>();
  private final Map<String, List<String>> tagsByCategory = new TreeMap<>();
  private final Map<String, Float> weightByRule = new TreeMap<>();
  private final Map<String, Integer> numberByFeature = new HashMap<>();
  private final Map<String, int[]> tagsByName = new HashMap<>();
  private final Map<String, int[]> labelsByName = new HashMap<>();

  /** Makes a model whose weights are all zero. */
  public ContextModel(
      Network.Sizes sizes,
      List<String> features,
      List<String> tags,
      List<String> labels,
      List<String> nameMarks) {
    this.nameMarks = nameMarks;
    this.features = features;
    this.tags = tags;
    this.labels = labels;
    parsedTags = tags.stream().map(Tag::of).toList();
    universalTags = parsedTags.stream().map(Tag::universal).distinct().toList();
    network = new Network(sizes, features.size(), tags.size(), labels.size(), nameMarks.size());
    features.forEach(feature -> numberByFeature.put(feature, numberByFeature.size()));
    for (int tag = 0; tag < tags.size(); tag++) {
      for (String name : new LinkedHashSet<>(Words.split(tags.get(tag)))) {
        index(name, tag, tagsByName);
      }
    }
    for (int label = 0; label < labels.size(); label++) {
      index(labels.get(label).split(":", 2)[0], label, labelsByName);
    }
  }

  private static void index(String name, int number, Map<String, int[]> numbersByName) {
    numbersByName.merge(
        name,
        new int[] {number},
        (known, more) -> IntStream.concat(Arrays.stream(known), Arrays.stream(more)).toArray());
  }

  /**
   * Returns the tags that the words of each category had in training. The trainer or the reader
   * fills it.
   */
  public Map<String, List<String>> tagsByCategory() {
    return tagsByCategory;
  }

  /**
   * Returns what training has added to the weights of rules, by {@link GrammarContext#keyOf}. The
   * trainer or the reader fills it.
   */
  public Map<String, Float> weightByRule() {
    return weightByRule;
  }

  public LemmaRules lemmas() {
    return lemmas;
  }

  /** For the trainer or the reader. */
  public void setLemmas(LemmaRules rules) {
    lemmas = rules;
  }

  Tag tag(int output) {
    return parsedTags.get(output);
  }

  public Network network() {
    return network;
  }

  /** Returns the numbers of those features that the model knows. */
  public int[] numbers(List<String> wordFeatures) {
    return wordFeatures.stream()
        .map(numberByFeature::get)
        .filter(Objects::nonNull)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Returns the outputs that have a universal tag, or one of the treebank's own. */
  int[] tagsNamed(String name) {
    return tagsByName.getOrDefault(name, NONE);
  }

  /** Returns the outputs that have any of some universal tags, or of the treebank's own. */
  public int[] tagsNamed(Collection<String> names) {
    return union(names.stream(), tagsByName);
  }

  /** Returns the outputs for some relations, with all their subtypes. */
  public int[] labelsNamed(List<String> names) {
    return labelsByNames.computeIfAbsent(
        names, key -> union(names.stream().map(name -> name.split(":", 2)[0]), labelsByName));
  }

  private static int[] union(Stream<String> names, Map<String, int[]> numbersByName) {
    return names
        .map(numbersByName::get)
        .filter(Objects::nonNull)
        .flatMapToInt(Arrays::stream)
        .distinct()
        .toArray();
  }

  public List<String> tags() {
    return tags;
  }

  public List<String> universalTags() {
    return universalTags;
  }

  public List<String> labels() {
    return labels;
  }
}
