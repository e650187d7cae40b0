package org.unilr.internal.engine.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.segmentation.Excerpt;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.interpret.layers.EnhancedGraph;
import org.unilr.internal.model.network.GrammarContext;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.model.ranking.Scorer;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.parser.phase3.Fillers;
import org.unilr.internal.parser.phase3.Instantiation;
import org.unilr.internal.parser.phase3.Lemmas;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.DeepStack;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;

/** A derivation as users see it: over their tokens, with output labels, fillers and features. */
public final class ParseTree {

  private final CompiledGrammar grammar;
  private final Scorer scorer;
  private final Lattice lattice;
  private final Derivation derivation;
  private final List<InputWord> words;
  private final int depth;
  private final Limits limits;
  private final Segmentation segmentation;
  private final TreeNode wordRoot;
  private final @Nullable TokenAlignment alignment;
  private final TreeNode root;
  private final @Nullable TokenLayers layers;
  private final Lazy<List<Dependencies.Arc>> arcs = new Lazy<>(this::tokenArcs);
  private boolean hasGaps;
  private final Lazy<Instantiation> instantiation = new Lazy<>(this::instantiate);
  private final Lazy<Map<Derivation, @Nullable TreeNode>> fillerByGap =
      new Lazy<>(this::findFillers);
  private final Lazy<Map<Derivation, String>> featuresByPhrase = new Lazy<>(this::describeFeatures);

  ParseTree(RankedParses parsed, Derivation derivation, int depth, Limits limits) {
    grammar = parsed.grammar();
    scorer = parsed.scorer();
    lattice = parsed.lattice();
    segmentation = parsed.segmentation();
    this.derivation =
        grammar.grammar().declarations().original() == null
            ? derivation
            : LearnedRuleExpansion.of(derivation, grammar.grammar());
    this.words = lattice.words();
    this.depth = depth;
    this.limits = limits;
    List<TreeNode> top = new ArrayList<>(1);
    add(this.derivation, top);

    wordRoot = top.get(0);
    GrammarContext model = parsed.context();
    SentenceContext sentence = parsed.sentence();
    TokenLayers tagging =
        model == null || sentence == null
            ? null
            : new TokenLayers(model, sentence, segmentation, this.derivation, limits);
    layers = tagging;
    alignment =
        segmentation.isOneToOne()
            ? null
            : new TokenAlignment(
                segmentation, wordArcs(), tagging == null ? null : tagging.context());
    root = alignment == null ? wordRoot : alignment.tree(wordRoot);
    if (tagging != null) {
      nodes().stream().filter(TreeNode::isWord).forEach(leaf -> tagging.tag(leaf, arcs::get));
    }
  }

  /** Returns where some of the parse's words lie in the input. */
  public Excerpt excerpt(Span span) {
    return segmentation.excerpt(span);
  }

  private void add(Derivation phrase, List<TreeNode> siblings) {
    String label = grammar.labels().of(phrase.rule());
    if (grammar.labels().isPreterminal(phrase.rule())
        && phrase.end() - phrase.start() == 1
        && !label.isEmpty()) {
      siblings.add(
          TreeNode.word(label, label, phrase.start(), () -> lemma(phrase, phrase.start()), phrase));
      return;
    }
    hasGaps |= phrase.isGap();
    boolean hidden = label.isEmpty() && !phrase.isGap();
    List<Derivation> daughters = phrase.daughters();
    List<TreeNode> children = hidden ? siblings : new ArrayList<>(daughters.size());
    if (daughters.isEmpty()) {
      addLooseWords(phrase, phrase, children);
    }
    for (int i = 0; i < daughters.size(); i++) {
      if (daughters.get(i).isWord()) {
        addLooseWords(daughters.get(i), phrase, children);
      } else {
        add(daughters.get(i), children);
      }
    }
    if (!hidden) {
      String shown = label.isEmpty() ? grammar().rule(phrase.rule()).mother().name() : label;
      siblings.add(TreeNode.phrase(shown, phrase, children));
    }
  }

  /** Adds words that have no entry of their own. */
  private void addLooseWords(Derivation stretch, Derivation phrase, List<TreeNode> siblings) {
    boolean isEntry = grammar().rule(phrase.rule()).isLexical();
    String entry = isEntry ? grammar.labels().of(phrase.rule()) : "";
    for (int at = stretch.start(); at < stretch.end(); at++) {
      int position = at;
      String own = TreeNode.labelOf(words.get(position));
      String tag = grammar.labels().isOfWord(entry) ? entry : own;
      siblings.add(TreeNode.word(own, tag, position, () -> lemma(phrase, position), null));
    }
  }

  private String lemma(Derivation phrase, int position) {
    Rule rule = grammar().rule(phrase.rule());
    return Lemmas.of(Lemmas.terminalOf(rule, phrase, position), words.get(position), grammar());
  }

  public List<InputWord> tokens() {
    return segmentation.tokens();
  }

  public TreeNode root() {
    return root;
  }

  /** Returns all nodes, in preorder. */
  public List<TreeNode> nodes() {
    List<TreeNode> nodes = new ArrayList<>();
    Deque<TreeNode> unvisited = new ArrayDeque<>(List.of(root));
    while (!unvisited.isEmpty()) {
      TreeNode node = unvisited.pop();
      nodes.add(node);
      for (int i = node.children().size() - 1; i >= 0; i--) {
        unvisited.push(node.children().get(i));
      }
    }
    return nodes;
  }

  /** Returns the rule that built a node, or null for a word inside a longer rule. */
  public @Nullable Rule ruleOf(TreeNode node) {
    Derivation phrase = node.derivation();
    return phrase == null ? null : grammar.grammar().rule(phrase.rule());
  }

  /** Returns the rule or the entry of each phrase that has words, whether or not trees show it. */
  public Stream<Rule> rules() {
    return rulesOf(derivation);
  }

  private Stream<Rule> rulesOf(Derivation phrase) {
    return phrase.isWord() || phrase.start() == phrase.end()
        ? Stream.empty()
        : Stream.concat(
            Stream.of(grammar.grammar().rule(phrase.rule())),
            phrase.daughters().stream().flatMap(this::rulesOf));
  }

  /** Returns the phrase that moved from a gap, or null. */
  public @Nullable TreeNode filler(TreeNode gap) {
    return gap.isGap() ? fillerByGap.get().get(gap.derivation()) : null;
  }

  /** Returns a node's category and features. It is empty for a word without an entry of its own. */
  public String features(TreeNode node) {
    return featuresByPhrase.get().getOrDefault(node.derivation(), "");
  }

  /** Returns the file and line of a node's rule, or an empty text if it has none. */
  public String rule(TreeNode node) {
    Rule rule = ruleOf(node);
    return rule == null ? "" : rule.place().fileAndLine();
  }

  /** Returns an arc for each token, or none if the grammar declares no heads. */
  public List<Dependencies.Arc> dependencies() {
    return arcs.get();
  }

  private List<Dependencies.Arc> tokenArcs() {
    List<Dependencies.Arc> found =
        alignment == null || !grammar.hasHeads() || words.isEmpty() ? wordArcs() : alignment.arcs();
    return layers == null ? found : layers.mended(found);
  }

  /**
   * Returns the enhanced arcs of each token, or none without a context model that has learned
   * Universal Dependencies.
   */
  List<List<Dependencies.Arc>> enhanced(EnhancedGraph.Roles roles) {
    return layers == null ? List.of() : layers.enhanced(dependencies(), roles);
  }

  /**
   * Returns this parse as training data for a smaller context model, if a context model has tagged
   * it.
   */
  public Optional<TrainingSentence> trainingSentence() {
    TokenLayers tagging = layers;
    return tagging == null || !grammar.hasHeads()
        ? Optional.empty()
        : Optional.of(tagging.trainingSentence(wordArcs()));
  }

  Derivation derivation() {
    return derivation;
  }

  String lemmaOfWord(int position) {
    TreeNode node = wordRoot;
    while (!node.isWord()) {
      node = childAt(node, position);
    }
    return node.stem();
  }

  private static TreeNode childAt(TreeNode node, int position) {
    int at = 0;
    while (node.children().get(at).end() <= position) {
      at++;
    }
    return node.children().get(at);
  }

  List<Dependencies.Arc> wordArcs() {
    if (!grammar.hasHeads()) {
      return List.of();
    }
    Map<Derivation, Derivation> fillers = hasGaps ? linkGaps() : Map.of();
    return DeepStack.call(depth, () -> scorer.dependencies(derivation, lattice, fillers));
  }

  /** Does something with a derivation, which may nest so deep. */
  public interface Reader<T> {
    T read(Derivation root, Grammar grammar, List<InputWord> words, int mostDepth);
  }

  /** Hands the derivation to a reader, on a stack that is deep enough. */
  public <T> T read(Reader<T> reader) {
    return DeepStack.call(depth, () -> reader.read(derivation, grammar(), words, depth));
  }

  Grammar grammar() {
    return grammar.grammar();
  }

  public boolean hasIntents() {
    return grammar.hasIntents();
  }

  public int depth() {
    return depth;
  }

  private Instantiation instantiate() {
    return DeepStack.call(
        depth, () -> new Instantiation(grammar.encoded(), derivation, words, depth));
  }

  private synchronized Map<Derivation, Derivation> linkGaps() {
    return DeepStack.call(depth, () -> Fillers.find(instantiation.get()));
  }

  private Map<Derivation, @Nullable TreeNode> findFillers() {
    Map<Derivation, @Nullable TreeNode> fillers = new HashMap<>();
    linkGaps().forEach((gap, filler) -> fillers.put(gap, nodeFor(filler)));
    return fillers;
  }

  /** Returns a phrase's node or, if its label hides it, the highest node that it starts with. */
  private @Nullable TreeNode nodeFor(Derivation phrase) {
    TreeNode node = wordRoot;
    while (node.start() < phrase.start() || node.end() > phrase.end()) {
      node = childAt(node, phrase.start());
    }
    return alignment == null ? node : alignment.nodeFor(node);
  }

  /** Past a limit, the phrases that are left show their bare category. */
  private synchronized Map<Derivation, String> describeFeatures() {
    return DeepStack.call(
        depth,
        () -> {
          Instantiation parse = instantiation.get();
          Budget budget = Budget.uninterruptible(limits);
          Map<Derivation, String> features = new HashMap<>();
          boolean withinLimits = true;
          for (int node = 1; node < parse.size(); node++) {
            Derivation phrase = parse.derivation(node);
            if (phrase.isWord()) {
              continue;
            }
            features.put(phrase, grammar.grammar().rule(phrase.rule()).mother().name());
            try {
              if (withinLimits) {
                String text = grammar.interpreter().describe(parse, node, depth, budget);
                budget.allocate(text.length() / 16);
                features.put(phrase, text);
              }
            } catch (LimitException e) {
              withinLimits = false;
            }
          }
          return features;
        });
  }

  /** Counts the words that are taken as they stand, without the grammar knowing them. */
  public int freeWords() {
    int count = 0;
    Deque<Derivation> open = new ArrayDeque<>(List.of(derivation()));
    while (!open.isEmpty()) {
      Derivation phrase = open.pop();
      if (!phrase.isWord() && grammar().rule(phrase.rule()).name().equals(Rule.FREE_WORD)) {
        count++;
      }
      open.addAll(phrase.daughters());
    }
    return count;
  }
}
