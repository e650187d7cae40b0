package org.unilr.internal.tools.conllu;

import java.util.ArrayList;
import java.util.List;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.support.text.InputWord;

/**
 * A sentence with all that its file says about it.
 *
 * @param comments whole lines, with their {@code #}
 * @param place the file and line of its first word
 */
public record ConlluSentence(List<String> comments, List<ConlluLine> lines, String place) {
  public List<String> forms() {
    return words().stream().map(ConlluLine::form).toList();
  }

  public List<ConlluLine> words() {
    return lines.stream().filter(ConlluLine::isWord).toList();
  }

  /** Returns each word's tag, as a context model has it. */
  public List<String> tags() {
    return words().stream().map(ConlluLine::wholeTag).toList();
  }

  /** Returns an arc for each word, or none if a word has no head. */
  public List<Dependencies.Arc> arcs() {
    List<Dependencies.Arc> arcs = new ArrayList<>();
    for (ConlluLine word : words()) {
      if (ConlluLine.isUnspecified(word.head()) || ConlluLine.isUnspecified(word.relation())) {
        return List.of();
      }
      arcs.add(new Dependencies.Arc(Integer.parseInt(word.head()) - 1, word.relation()));
    }
    return arcs;
  }

  /**
   * Returns the sentence for the parser.
   *
   * @param withTree whether its tokens get their dependencies, and with those their universal tags
   */
  public SentenceText text(boolean withTree) {
    SentenceText text = SentenceText.of(forms());
    if (!withTree) {
      return text;
    }
    List<InputWord> tokens = new ArrayList<>();
    for (ConlluLine line : words()) {
      InputWord token = text.tokens().get(tokens.size()).word();
      String tag = ConlluLine.isUnspecified(line.universalTag()) ? "" : line.universalTag();
      tokens.add(
          ConlluLine.isUnspecified(line.head())
              ? token
              : token
                  .tagged(tag, "")
                  .dependingOn(Integer.parseInt(line.head()) - 1, line.relation()));
    }
    return text.withWords(tokens);
  }

  /** Returns the text that the tokens spell, with a space wherever they do not forbid one. */
  String spelt() {
    StringBuilder text = new StringBuilder();
    int covered = 0;
    for (ConlluLine line : lines) {
      int dash = line.id().indexOf('-');
      if (dash > 0 || (line.isWord() && Integer.parseInt(line.id()) > covered)) {
        covered = Integer.parseInt(line.id().substring(dash + 1));
        text.append(line.form()).append(line.misc().contains(ConlluLine.NO_SPACE_AFTER) ? "" : " ");
      }
    }
    return text.toString().strip();
  }
}
