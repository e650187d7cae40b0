package org.unilr.internal.engine.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.interpret.layers.EnhancedGraph;
import org.unilr.internal.interpret.layers.ExternalTags;
import org.unilr.internal.interpret.layers.UdRepair;
import org.unilr.internal.model.network.GrammarContext;
import org.unilr.internal.model.network.SentenceContext;
import org.unilr.internal.model.network.Tag;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Language;

/**
 * Tags the tokens of a parse by a context model, and makes the lemmas and dependencies fit those
 * tags.
 */
final class TokenLayers {
  private static final String AUXILIARY = "AUX";

  private final GrammarContext grammar;
  private final List<InputWord> tokens;
  private final SentenceContext ofWords;
  private final SentenceContext ofTokens;
  private final @Nullable Tag[] tagByWord;
  private final List<Tag> tags = new ArrayList<>();

  /**
   * The tokens whose entries a user has added. Those keep the entry's lemma, and not the model's.
   */
  private final BitSet added = new BitSet();

  private final BitSet copulas = new BitSet();

  /**
   * A token that is a word gets the likeliest tag that fits its entry or, inside a longer rule, its
   * label.
   */
  TokenLayers(
      GrammarContext grammar,
      SentenceContext ofWords,
      Segmentation segmentation,
      Derivation parse,
      Limits limits) {
    this.grammar = grammar;
    tokens = segmentation.tokens();
    ofTokens =
        segmentation.isOneToOne()
            ? ofWords
            : grammar.read(List.of(tokens), List.of(), Budget.uninterruptible(limits)).get(0);
    this.ofWords = ofWords;
    tagByWord = new Tag[ofWords.length()];
    Deque<Derivation> open = new ArrayDeque<>(List.of(parse));
    while (!open.isEmpty()) {
      Derivation phrase = open.pop();
      phrase.daughters().forEach(open::push);
      if (phrase.daughters().isEmpty() && !phrase.isWord() && phrase.end() - phrase.start() == 1) {
        tagByWord[phrase.start()] = ofWords.bestTag(phrase.start(), grammar.tags(phrase.rule()));
        if (segmentation.isToken(phrase.start())) {
          added.set(segmentation.tokensOf(phrase.start()).start(), grammar.isAdded(phrase.rule()));
        }
      }
      for (int at = 0; at < phrase.daughters().size(); at++) {
        Derivation word = phrase.daughters().get(at);
        if (word.isWord() && word.end() - word.start() == 1) {
          tagByWord[word.start()] =
              ofWords.bestTag(
                  word.start(),
                  grammar.model().tagsNamed(UdRepair.tagsFor(grammar.labels(phrase.rule(), at))));
        }
      }
    }
    Tag[] byToken = new Tag[tokens.size()];
    for (int word = 0; word < tagByWord.length; word++) {
      if (segmentation.isToken(word)) {
        byToken[segmentation.tokensOf(word).start()] = tagByWord[word];
      }
    }
    for (int token = 0; token < byToken.length; token++) {
      int[] fitting =
          tokens.get(token).isHidden()
              ? grammar.model().tagsNamed(UdRepair.tagsFor(List.of(Rule.PUNCTUATION_LABEL)))
              : new int[0];
      tags.add(byToken[token] != null ? byToken[token] : ofTokens.bestTag(token, fitting));
    }
  }

  TrainingSentence trainingSentence(List<Dependencies.Arc> wordArcs) {
    List<String> written = new ArrayList<>();
    for (int word = 0; word < tagByWord.length; word++) {
      Tag own = tagByWord[word];
      written.add((own != null ? own : ofWords.bestTag(word, new int[0])).written());
    }
    return new TrainingSentence(ofWords.forms(), written, wordArcs);
  }

  SentenceContext context() {
    return ofTokens;
  }

  /**
   * Gives a leaf its tag, features and lemma. A label that the grammar has made up stays.
   *
   * @param arcs gives the repaired dependencies, once all leaves have their tags
   */
  void tag(TreeNode leaf, Supplier<List<Dependencies.Arc>> arcs) {
    int token = leaf.start();
    List<String> universal = grammar.model().universalTags();
    if (tags.get(token).universal().equals(AUXILIARY)) {
      String lemma = lemma(token, leaf.stem());
      if (added.get(token) || grammar.language().allows(Language.Kind.AUXILIARIES, lemma)) {
        copulas.set(
            token, added.get(token) || grammar.language().allows(Language.Kind.COPULAS, lemma));
      } else {
        List<String> others = universal.stream().filter(name -> !name.equals(AUXILIARY)).toList();
        tags.set(token, ofTokens.bestTag(token, grammar.model().tagsNamed(others)));
      }
    }
    Tag tag = tags.get(token);
    boolean isTag = leaf.derivation() == null || universal.contains(leaf.label());
    leaf.retag(
        isTag ? tag.universal() : leaf.label(),
        tag,
        () -> ExternalTags.features(token, tag, arcs.get(), grammar.language()),
        stem -> lemma(token, stem));
  }

  /** An auxiliary that the model has never seen so spelt can be known to the grammar. */
  private String lemma(int token, String stem) {
    Tag tag = tags.get(token);
    String lemma = added.get(token) ? stem : grammar.lemma(tokens.get(token).text(), tag, stem);
    return tag.universal().equals(AUXILIARY)
            && !grammar.language().allows(Language.Kind.AUXILIARIES, lemma)
        ? stem
        : lemma;
  }

  List<Dependencies.Arc> mended(List<Dependencies.Arc> arcs) {
    return !arcs.isEmpty() && UdRepair.appliesTo(ofTokens)
        ? UdRepair.repair(arcs, tags, ofTokens, grammar.language(), copulas)
        : arcs;
  }

  List<List<Dependencies.Arc>> enhanced(List<Dependencies.Arc> arcs, EnhancedGraph.Roles roles) {
    return UdRepair.appliesTo(ofTokens)
        ? EnhancedGraph.of(
            arcs, tags, tokens.stream().map(InputWord::text).toList(), grammar.language(), roles)
        : List.of();
  }
}
