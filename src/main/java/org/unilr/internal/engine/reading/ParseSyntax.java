package org.unilr.internal.engine.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.input.segmentation.Excerpt;
import org.unilr.internal.interpret.facts.FragmentLinks;
import org.unilr.internal.interpret.facts.Syntax;
import org.unilr.internal.interpret.form.Factuality;
import org.unilr.internal.interpret.values.SlotValues;
import org.unilr.internal.interpret.values.TemporalContext;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.model.ranking.ArcProbabilities;
import org.unilr.internal.model.ranking.BestFirst;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.support.collect.Lazy;

/**
 * Gives interpretation what it needs to know of one parse: its words, arcs and their probabilities.
 */
final class ParseSyntax implements Syntax {
  /**
   * Pruning has dropped some rivals of an arc from the forest, so the context model's own
   * probability is a factor too, with this exponent.
   */
  private static final double MODEL_WEIGHT = 0.3;

  private final RankedParses parsed;
  private final ParseTree tree;

  private final double weight;
  private final Supplier<TemporalContext> temporalContext;
  private final Lazy<ArcProbabilities> probabilities;
  private final Lazy<List<Dependencies.Arc>> ruleArcs;
  private final Lazy<List<Dependencies.Arc>> coverArcs;
  private final Lazy<FragmentLinks> links;

  ParseSyntax(
      RankedParses parsed,
      ParseTree tree,
      BestFirst.Scored scored,
      Lazy<ArcProbabilities> probabilities,
      Supplier<TemporalContext> temporalContext) {
    this.parsed = parsed;
    this.tree = tree;
    this.probabilities = probabilities;
    this.temporalContext = temporalContext;

    weight = scored.score();
    ruleArcs = new Lazy<>(() -> Dependencies.byFirstLabels(tree.derivation(), grammar()));
    boolean isJoined = FragmentGrammar.isCover(grammar()) && parsed.scorer().usesContext();
    coverArcs = new Lazy<>(() -> isJoined ? tree.wordArcs() : List.of());
    links = new Lazy<>(() -> new FragmentLinks(this, coverArcs.get()));
  }

  @Override
  public Derivation derivation() {
    return tree.derivation();
  }

  @Override
  public Grammar grammar() {
    return parsed.grammar().grammar();
  }

  /**
   * Multiplies the probabilities of the arcs on the path between the two. Without heads, it returns
   * that of the whole parse.
   */
  @Override
  public double linkProbability(Span predicate, Span phrase) {
    if (!parsed.grammar().hasHeads()) {
      return probabilities.get().ofParse(weight);
    }
    List<Integer> up = pathToRoot(predicate);
    List<Integer> down = pathToRoot(phrase);
    double probability = 1;
    for (int word : Stream.concat(up.stream(), down.stream()).toList()) {
      if (!up.contains(word) || !down.contains(word)) {
        Dependencies.Arc arc = ruleArcs.get().get(word);
        probability *=
            probabilities.get().of(word, arc) * Math.pow(modelProbability(word, arc), MODEL_WEIGHT);
      }
    }
    return probability;
  }

  /** Returns the head of some words, followed by its ancestors. */
  private List<Integer> pathToRoot(Span words) {
    List<Integer> path = new ArrayList<>();
    for (int at = words.start(); at != Dependencies.ROOT; at = ruleArcs.get().get(at).head()) {
      if (at >= words.start() && at < words.end()) {
        path.clear();
      }
      path.add(at);
    }
    return path;
  }

  @Override
  public FragmentLinks fragmentLinks() {
    return links.get();
  }

  @Override
  public double fragmentArcProbability(int word) {
    return modelProbability(word, coverArcs.get().get(word));
  }

  private double modelProbability(int word, Dependencies.Arc arc) {
    SentenceContext context = parsed.sentence();
    if (context == null || arc.head() == Dependencies.ROOT || !context.knowsLabel(arc.label())) {
      return 1;
    }
    return Math.exp(context.headScore(word, arc.head()))
        * context.labelProbability(word, arc.head(), arc.label());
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
    Derivation phrase = derivation();
    for (Derivation inner = phrase; inner != null; ) {
      phrase = inner;
      inner =
          phrase.daughters().stream()
              .filter(it -> !it.isWord() && it.start() <= position && position < it.end())
              .findFirst()
              .orElse(null);
    }
    return grammar().rule(phrase.rule()).mother();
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
