package org.unilr.internal.app.format;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.unilr.internal.diagnose.explanation.Clash;
import org.unilr.internal.diagnose.explanation.Explanation;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;

/** Says at length why a sentence has no parse. */
public final class FailureReport {
  private FailureReport() {}

  public static String describe(Analysis analysis, Analyzer analyzer) {
    List<InputWord> words = analysis.segmentation().words();
    Explanation why = analysis.thorough().get();
    StringBuilder text = new StringBuilder(InputWord.text(words)).append('\n');
    why.marks().forEach(span -> text.append(underline(span, words)));
    text.append(analysis.limited() ? "limit: " : "no parse: ").append(why.message()).append('\n');
    Clash clash = why.clash();
    if (clash != null) {
      text.append('\n')
          .append(clash.rule().place())
          .append(": the rule\n")
          .append(clash.rule().place().text().indent(2))
          .append(clash.isRulesOwn() ? "asks for\n" : "has\n")
          .append(clash.wanted().category().indent(2))
          .append(clash.isRulesOwn() ? "but finds\n" : "which does not go with\n")
          .append(clash.found().category().indent(2));
    }
    if (!analysis.limited() && !words.isEmpty()) {
      text.append("\nthe words:\n").append(lexicalReadings(words, analyzer));
    }
    return text.toString();
  }

  private static String underline(Span span, List<InputWord> words) {
    int before =
        span.start() == 0 ? 0 : InputWord.text(words.subList(0, span.start())).length() + 1;
    return " ".repeat(before)
        + "^".repeat(Math.max(1, InputWord.text(words.subList(span.start(), span.end())).length()))
        + "\n";
  }

  private static String lexicalReadings(List<InputWord> words, Analyzer analyzer) {
    CompiledGrammar grammar = analyzer.grammar();
    Lattice lattice;
    try {
      lattice = analyzer.forest(words).lattice();
    } catch (LimitException e) {
      return "  " + e.getMessage() + "\n";
    }
    StringBuilder text = new StringBuilder();
    for (int position = 0; position < words.size(); position++) {
      InputWord word = words.get(position);
      if (word.isJoin()) {
        continue;
      }
      StringJoiner symbols = new StringJoiner(", ").setEmptyValue("no entry starts here");
      for (Lattice.Edge edge : lattice.startingAt(position)) {
        String name = grammar.table().backbone().name(edge.group().symbol());
        int last = edge.end() - 1;
        symbols.add(
            last > edge.start() ? name + " up to " + InputWord.position(words, last) : name);
      }
      String tag = word.tag().isEmpty() ? "" : " (tagged " + word.tag() + ")";
      int number = InputWord.position(words, position);
      text.append(String.format(Locale.ROOT, "%4d %s%s: %s\n", number, word.text(), tag, symbols));
    }
    return text.toString();
  }
}
