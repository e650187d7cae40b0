package org.unilr.internal.tools.conllu;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unilr.internal.model.network.Tag;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.support.text.Words;

/**
 * A line of ten columns: a word, a token of several words ({@code 2-3}), or an empty node ({@code
 * 2.1}).
 */
public record ConlluLine(
    String id,
    String form,
    String lemma,
    String universalTag,
    String ownTag,
    String features,
    String head,
    String relation,
    String enhanced,
    String misc) {
  /** In a column: it is not known. */
  static final String UNSPECIFIED = "_";

  static final int COLUMNS = 10;
  static final String NO_SPACE_AFTER = "SpaceAfter=No";

  private static final Set<String> UNIVERSAL_TAGS =
      Set.copyOf(
          Words.split(
              "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"));

  static ConlluLine of(String... row) {
    return new ConlluLine(
        row[0], row[1], row[2], row[3], row[4], row[5], row[6], row[7], row[8], row[9]);
  }

  /** Makes a word, or a token of several, of which only the spelling is known. */
  public static ConlluLine bare(String id, String form, boolean spaceAfter) {
    return of(id, form, "", "", "", "", "", "", "", spaceAfter ? "" : NO_SPACE_AFTER);
  }

  List<String> columns() {
    return List.of(id, form, lemma, universalTag, ownTag, features, head, relation, enhanced, misc);
  }

  boolean isWord() {
    return id.indexOf('-') < 0 && id.indexOf('.') < 0;
  }

  static boolean isUnspecified(String column) {
    return column.isBlank() || column.equals(UNSPECIFIED);
  }

  boolean isBare() {
    return isUnspecified(universalTag) && isUnspecified(enhanced);
  }

  public boolean hasLemma() {
    return !isUnspecified(lemma) && !features.contains("Typo=");
  }

  /**
   * Returns both tags and the features, without those that say how the word was typed or what its
   * phrase is.
   */
  String wholeTag() {
    String kept =
        Stream.of(features.split("\\|"))
            .filter(feature -> !feature.matches("_|(Typo|Style|ExtPos)=.*"))
            .collect(Collectors.joining("|"));
    return (universalTag + " " + ownTag + " " + kept).strip();
  }

  /**
   * Returns this word with an arc, and with a lemma and a tag where it has none.
   *
   * @param isBare whether the sentence has no annotation yet; only then does it get the treebank's
   *     tag, the features and the enhanced arcs
   */
  ConlluLine analyzed(Dependencies.Arc arc, WordColumns word, String graph, boolean isBare) {
    Tag tag = word.tag();
    boolean isUntagged = isUnspecified(universalTag);

    return new ConlluLine(
        id,
        form,
        isUnspecified(lemma) ? word.lemma() : lemma,
        isUntagged ? tag.universal() : universalTag,
        isUnspecified(ownTag) && isUntagged && (isBare || tag.universal().equals("X"))
            ? tag.own()
            : ownTag,
        isBare && isUnspecified(features) ? tag.features() : features,
        String.valueOf(arc.head() + 1),
        arc.label(),
        isBare ? graph : enhanced,
        misc);
  }

  static boolean isUniversal(String tag) {
    return UNIVERSAL_TAGS.contains(tag);
  }
}
