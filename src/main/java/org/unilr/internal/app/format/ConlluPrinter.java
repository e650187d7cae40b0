package org.unilr.internal.app.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.result.SentenceText.Token;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.text.Punctuation;
import org.unilr.internal.tools.conllu.ConlluLine;
import org.unilr.internal.tools.conllu.ConlluSentence;
import org.unilr.internal.tools.conllu.ConlluWriter;

/** The {@code conllu} format: the best reading's dependencies, with the outcome in comments. */
record ConlluPrinter(boolean isEnglish) implements Printer {
  @Override
  public byte[] print(SentenceResult result, Entry entry) {
    // The format has no sentences without words.
    if (result.sentence().tokens().isEmpty()) {
      return new byte[0];
    }
    ConlluSentence given = entry.treebankEntry();
    ConlluSentence words = given != null ? given : bare(result);
    return ConlluWriter.write(words, entry.number(), result, isEnglish).getBytes(UTF_8);
  }

  /** A word and its clitics are one token of several words, as in "don't". */
  private static ConlluSentence bare(SentenceResult result) {
    List<Token> tokens = result.sentence().tokens();
    List<ConlluLine> lines = new ArrayList<>(tokens.size());
    int end;
    for (int first = 0; first < tokens.size(); first = end) {
      StringBuilder form = new StringBuilder(tokens.get(first).text());
      for (end = first + 1;
          touches(tokens, end)
              && (Language.ENGLISH.affixes().isCliticOf(form.toString(), tokens.get(end).text())
                  || isPossessive(result, end));
          end++) {
        form.append(tokens.get(end).text());
      }
      if (end > first + 1) {
        lines.add(ConlluLine.bare((first + 1) + "-" + end, form.toString(), !touches(tokens, end)));
      }
      for (int word = first; word < end; word++) {
        boolean spaceAfter = end > first + 1 || !touches(tokens, end);
        lines.add(ConlluLine.bare(String.valueOf(word + 1), tokens.get(word).text(), spaceAfter));
      }
    }
    return new ConlluSentence(List.of(), lines, "");
  }

  /** Only the parse tells the apostrophe of "the pilots' maps" from a closing quotation mark. */
  private static boolean isPossessive(SentenceResult result, int token) {
    List<Dependencies.Arc> arcs = result.graphs().dependencies();
    return !arcs.isEmpty()
        && arcs.get(token).label().equals("case")
        && arcs.get(token).head() < token
        && Punctuation.plain(result.sentence().tokens().get(token).text()).startsWith("'");
  }

  private static boolean touches(List<Token> tokens, int next) {
    return next < tokens.size()
        && tokens.get(next).word().begin() == tokens.get(next - 1).word().end();
  }
}
