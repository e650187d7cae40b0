package org.unilr.internal.engine.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.input.segmentation.Excerpt;
import org.unilr.internal.interpret.facts.FragmentLinks;
import org.unilr.internal.interpret.facts.Syntax;
import org.unilr.internal.interpret.facts.ValueReader;
import org.unilr.internal.interpret.form.Factuality;
import org.unilr.internal.interpret.values.SlotValues;
import org.unilr.internal.interpret.values.TemporalContext;
import org.unilr.internal.model.network.Names;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.model.ranking.ArcProbabilities;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.text.InputWord;

/**
 * Gives interpretation what it needs to know of one parse: its words, arcs and their probabilities.
 */
final class ParseSyntax implements Syntax {
  private static final String COPULA = "cop";

  private final RankedParses parsed;
  private final ParseTree tree;

  private final double score;
  private final @Nullable ValueReader values;
  private final Supplier<TemporalContext> temporalContext;
  private final Lazy<ArcProbabilities> probabilities;
  private final Lazy<List<Dependencies.Arc>> ruleArcs;

  private final Lazy<FragmentLinks> links;
  private final Lazy<List<Names.Name>> names = new Lazy<>(this::findNames);
  private final Lazy<Category[]> categories = new Lazy<>(this::findCategories);

  ParseSyntax(
      RankedParses parsed,
      ParseTree tree,
      double score,
      Lazy<ArcProbabilities> probabilities,
      Supplier<TemporalContext> temporalContext,
      @Nullable ValueReader values) {
    this.parsed = parsed;
    this.tree = tree;
    this.probabilities = probabilities;
    this.temporalContext = temporalContext;

    this.score = score;
    this.values = values;
    ruleArcs =
        new Lazy<>(
            () ->
                parsed.grammar().hasHeads()
                    ? Dependencies.byFirstLabels(tree.derivation(), grammar())
                    : List.of());
    boolean isJoined = FragmentGrammar.isCover(grammar()) && parsed.scorer().usesContext();

    links = new Lazy<>(() -> new FragmentLinks(this, isJoined ? tree.wordArcs() : List.of()));
  }

  @Override
  public Derivation derivation() {
    return tree.derivation();
  }

  @Override
  public Grammar grammar() {
    return parsed.grammar().grammar();
  }

  @Override
  public List<Dependencies.Arc> arcs() {
    return ruleArcs.get();
  }

  @Override
  public ArcProbabilities forest() {
    return probabilities.get();
  }

  @Override
  public double probability() {
    return Math.exp(score);
  }

  @Override
  public @Nullable SentenceContext context() {
    return parsed.sentence();
  }

  @Override
  public List<Names.Name> names() {
    return names.get();
  }

  private List<Names.Name> findNames() {
    List<InputWord> words = parsed.lattice().words();
    List<Names.Name> given = new ArrayList<>();
    for (int word = 0; word < words.size(); word++) {
      if (words.get(word).entityLength() > 0) {
        given.add(
            new Names.Name(
                word,
                Math.min(words.size(), word + words.get(word).entityLength()),
                words.get(word).entity()));
      }
    }
    List<Names.Name> all = new ArrayList<>(given);
    SentenceContext model = parsed.sentence();
    for (Names.Name own : model == null ? List.<Names.Name>of() : model.likelyNames()) {
      if (given.stream().noneMatch(it -> it.start() < own.end() && own.start() < it.end())) {
        all.add(own);
      }
    }
    return all;
  }

  @Override
  public FragmentLinks fragmentLinks() {
    return links.get();
  }

  @Override
  public boolean isNoun(int position) {
    Category category = category(position);
    return semantics().antecedentsByPronoun().values().stream()
        .anyMatch(allowed -> category.fitsAny(allowed.entries()));
  }

  @Override
  public @Nullable Span copulaOf(Span predicate) {
    List<Dependencies.Arc> arcs = arcs();
    for (int word = Math.min(predicate.start(), arcs.size()) - 1; word >= 0; word--) {
      int head = arcs.get(word).head();
      if (arcs.get(word).label().equals(COPULA)
          && head >= predicate.start()
          && head < predicate.end()) {
        return new Span(word, word + 1);
      }
    }
    return null;
  }

  @Override
  public @Nullable List<ValueReader.Meaning> valueMeanings(Span words) {
    return values == null ? null : values.read(excerpt(words).text());
  }

  @Override
  public String word(int position) {
    return parsed.lattice().words().get(position).text();
  }

  @Override
  public String lemma(int word) {
    return tree.lemmaOfWord(word);
  }

  @Override
  public Category category(int position) {
    return categories.get()[position];
  }

  /** Gives each word the category of the lowest phrase above it. */
  private Category[] findCategories() {
    Category[] byWord = new Category[length() + 1];
    Arrays.fill(byWord, grammar().rule(derivation().rule()).mother());
    Deque<Derivation> open = new ArrayDeque<>(derivation().daughters());
    while (!open.isEmpty()) {
      Derivation phrase = open.pop();
      if (!phrase.isWord() && phrase.start() < phrase.end()) {
        Arrays.fill(byWord, phrase.start(), phrase.end(), grammar().rule(phrase.rule()).mother());
        phrase.daughters().forEach(open::push);
      }
    }
    return byWord;
  }

  @Override
  public boolean hasSubjectApart(Span verb) {
    return links.get().hasSubjectApart(verb);
  }

  @Override
  public Excerpt excerpt(Span words) {
    return tree.excerpt(words);
  }

  @Override
  public @Nullable Object value(Value term, Factuality.Direction direction) {
    return SlotValues.ifKnown(term, () -> temporalContext.get().pointing(direction));
  }
}
