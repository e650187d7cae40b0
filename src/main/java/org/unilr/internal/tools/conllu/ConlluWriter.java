package org.unilr.internal.tools.conllu;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.support.text.Words;

/** Writes a sentence with a new analysis, as valid CoNLL-U that keeps the rest of what it had. */
public final class ConlluWriter {
  private static final Pattern OUR_STATUS =
      Pattern.compile("# status = (parsed|no-parse|fragments|limit)");
  private static final Pattern OUR_DETAIL =
      Pattern.compile("# (message|semantics) = .*", Pattern.DOTALL);
  private static final int FORM = 1;
  private static final int LEMMA = 2;

  private ConlluWriter() {}

  /**
   * Writes a sentence.
   *
   * @param number its place in its file, which becomes its identifier if it has none
   * @param result must have the tree and the tags of its best reading
   * @param isEnglish whether a grammar's own tags may be taken for Penn tags
   */
  public static String write(
      ConlluSentence sentence, long number, SentenceResult result, boolean isEnglish) {
    StringBuilder text = new StringBuilder();
    List<String> comments = withoutEarlierResult(sentence.comments());
    comments.forEach(comment -> text.append(oneLine(comment)).append('\n'));
    comment("sent_id", has(comments, "sent_id") ? "" : "unilr-" + number, text);
    comment("text", has(comments, "text") ? "" : sentence.spelt(), text);
    comment("status", result.status(), text);
    comment("message", result.message(), text);
    String semantics = result.readings().isEmpty() ? null : result.readings().get(0).semantics();
    comment("semantics", semantics == null ? "" : semantics, text);
    List<WordColumns> columns = WordColumns.of(result, isEnglish);
    List<List<Dependencies.Arc>> enhanced = result.graphs().enhanced();

    boolean isBare = sentence.words().stream().allMatch(ConlluLine::isBare);
    int word = 0;
    for (ConlluLine line : sentence.lines()) {
      if (line.isWord()) {
        Dependencies.Arc arc = arc(result.graphs().dependencies(), word);
        String graph = enhanced.isEmpty() ? "" : written(enhanced.get(word));
        row(line.analyzed(arc, columns.get(word), graph, isBare), text);
        word++;
      } else {
        row(line, text);
      }
    }
    return text.append('\n').toString();
  }

  private static String written(List<Dependencies.Arc> arcs) {
    return arcs.stream()
        .map(arc -> (arc.head() + 1) + ":" + arc.label())
        .collect(Collectors.joining("|"));
  }

  /** The format demands a tree, so without a parse all words depend on the first. */
  private static Dependencies.Arc arc(List<Dependencies.Arc> arcs, int word) {
    if (!arcs.isEmpty()) {
      return arcs.get(word);
    }
    return word == 0
        ? new Dependencies.Arc(Dependencies.ROOT, Rule.ROOT_LABEL)
        : new Dependencies.Arc(0, Rule.UNKNOWN_LABEL);
  }

  private static List<String> withoutEarlierResult(List<String> comments) {
    List<String> kept = new ArrayList<>();
    boolean ours = false;
    for (String comment : comments) {
      ours =
          OUR_STATUS.matcher(comment).matches() || (ours && OUR_DETAIL.matcher(comment).matches());
      if (!ours) {
        kept.add(comment);
      }
    }
    return kept;
  }

  private static boolean has(List<String> comments, String key) {
    return comments.stream()
        .anyMatch(comment -> comment.replace(" ", "").startsWith("#" + key + "="));
  }

  private static void comment(String key, String value, StringBuilder text) {
    if (!value.isEmpty()) {
      text.append("# ").append(key).append(" = ").append(oneLine(value)).append('\n');
    }
  }

  private static void row(ConlluLine line, StringBuilder text) {
    List<String> columns = line.columns();
    for (int i = 0; i < columns.size(); i++) {
      String column = oneLine(columns.get(i)).strip();
      boolean last = i == columns.size() - 1;
      text.append(
              column.isEmpty()
                  ? ConlluLine.UNSPECIFIED
                  : i == FORM || i == LEMMA || last ? column : column.replace(' ', '_'))
          .append(last ? '\n' : '\t');
    }
  }

  /** The format wants composed accents, and no control character inside a field. */
  private static String oneLine(String text) {
    char[] characters = Words.composed(text).toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isWhitespace(characters[i]) || characters[i] == '\u0085') {
        characters[i] = ' ';
      } else if (Character.isISOControl(characters[i])) {
        characters[i] = Words.REPLACEMENT;
      }
    }
    return new String(characters);
  }
}
