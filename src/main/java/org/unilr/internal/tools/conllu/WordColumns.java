package org.unilr.internal.tools.conllu;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.unilr.internal.model.network.Tag;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.result.SyntaxTree;
import org.unilr.internal.support.collect.Lazy;

/** The lemma and the tags of a word in CoNLL-U. What is not known is empty. */
record WordColumns(String lemma, Tag tag) {
  /** DKPro's mapping of Penn tags to its types, which are named after the universal tags. */
  private static final String PENN_MAPPING = "/org/dkpro/core/api/lexmorph/tagset/en-ptb-pos.map";

  private static final Lazy<Properties> TYPE_BY_PENN_TAG = new Lazy<>(WordColumns::readMapping);

  /** A word with one tag of any tagset, and the universal tag that goes with it. */
  private record Tagged(String lemma, String tag, String coarseTag, String morphology) {}

  /**
   * Returns the columns of each token: from the best reading, or else as they were given.
   *
   * @param isEnglish whether a grammar's own tags may be taken for Penn tags
   */
  static List<WordColumns> of(SentenceResult result, boolean isEnglish) {
    List<SentenceText.Token> tokens = result.sentence().tokens();
    List<Tagged> words = new ArrayList<>(tokens.size());
    if (result.readings().isEmpty()) {
      tokens.forEach(token -> words.add(given(token)));
    } else {
      for (SyntaxTree.Node node : requireNonNull(result.readings().get(0).tree()).nodes()) {
        if (node.tagging() != null) {
          words.add(parsed(node.tagging(), tokens.get(node.start()), isEnglish));
        }
      }
    }
    // "SYM" is a tag of both kinds, so the other words must tell whether the sentence has two.
    boolean hasTwoKinds = words.stream().anyMatch(word -> !ConlluLine.isUniversal(word.tag));
    return words.stream().map(word -> columns(word, hasTwoKinds)).toList();
  }

  private static Tagged given(SentenceText.Token token) {
    return new Tagged(
        token.word().lemma(), token.word().tag(), token.coarseTag(), token.morphology());
  }

  private static Tagged parsed(
      SyntaxTree.Tagging word, SentenceText.Token token, boolean isEnglish) {
    String morphology = token.morphology().isEmpty() ? word.morphology() : token.morphology();
    if (!word.treebankTag().isEmpty()) {
      return new Tagged(word.lemma(), word.treebankTag(), word.tag(), morphology);
    }
    String type = isEnglish ? TYPE_BY_PENN_TAG.get().getProperty(word.tag(), "") : "";
    return new Tagged(word.lemma(), word.tag(), type.replace("POS_", ""), morphology);
  }

  private static WordColumns columns(Tagged word, boolean hasTwoKinds) {
    if (ConlluLine.isUniversal(word.tag) && !(hasTwoKinds && word.tag.equals("SYM"))) {
      return new WordColumns(word.lemma, new Tag(word.tag, "", word.morphology));
    }
    String universal = ConlluLine.isUniversal(word.coarseTag) ? word.coarseTag : "X";
    return new WordColumns(word.lemma, new Tag(universal, word.tag, word.morphology));
  }

  private static Properties readMapping() {
    Properties mapping = new Properties();
    try (InputStream file = requireNonNull(WordColumns.class.getResourceAsStream(PENN_MAPPING))) {
      mapping.load(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return mapping;
  }
}
