package org.unilr.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.unilr.internal.app.format.TextLayout;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.input.segmentation.SentenceSplitter;
import org.unilr.internal.support.file.FileBundle;
import org.unilr.internal.support.limit.Progress;

/** What an executor does with a partition. Each row has the text to parse as its last column. */
record Work(FileBundle grammar, TextLayout layout, Settings settings)
    implements MapPartitionsFunction<Row, Row> {
  @Override
  public Iterator<Row> call(Iterator<Row> rows) {
    Pipeline pipeline;
    Analyzer analyzer;
    // UIMA's start-up is not safe on several of an executor's threads at once.
    synchronized (Work.class) {
      analyzer =
          grammar.mounted(
              name -> GrammarStore.analyzer(settings.with(Setting.GRAMMAR, name), Progress.SILENT));
      pipeline =
          grammar.mounted(
              name ->
                  new Pipeline(
                      analyzer,
                      settings
                          .with(Setting.GRAMMAR, name)
                          .with(Setting.ACROSS_DOCUMENTS, settings.get(Setting.CONVERSATION))));
    }
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED), false)
        .flatMap(row -> parse(row, pipeline, analyzer.grammar().splitter()).stream())
        .iterator();
  }

  private List<Row> parse(Row row, Pipeline pipeline, SentenceSplitter splitter) {
    int last = row.size() - 1;
    String text = row.isNullAt(last) ? "" : row.getString(last);
    List<SentenceText> sentences =
        layout == TextLayout.PROSE ? SentenceText.sentences(text, splitter) : List.of();
    List<Row> parsed = new ArrayList<>();
    int[] offset = {0};
    pipeline.endConversation();
    pipeline.parseEach(
        sentences.isEmpty()
            ? List.of(
                layout == TextLayout.LINES
                    ? SentenceText.typed(text, splitter.language())
                    : SentenceText.splitAtSpaces(text))
            : sentences,
        layout == TextLayout.PROSE,
        "",
        (sentence, outcome) -> {
          int begin = text.indexOf(sentence.text(), offset[0]);
          Object[] values = new Object[row.size()];
          Arrays.setAll(values, row::get);
          values[last] = Rows.of(outcome, text.indexOf(outcome.getCoveredText(), begin));
          parsed.add(RowFactory.create(values));
          offset[0] = begin + sentence.text().length();
        });
    return parsed;
  }
}
