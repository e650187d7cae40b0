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
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.format.TextLayout;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.input.segmentation.SentenceSplitter;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.support.file.FileBundle;
import org.unilr.internal.support.limit.Progress;

/** What an executor does with a partition. Each row has the text to parse as its last column. */
record Work(FileBundle grammar, TextLayout layout, Settings settings, @Nullable FileBundle examples)
    implements MapPartitionsFunction<Row, Row> {
  @Override
  public Iterator<Row> call(Iterator<Row> rows) {
    Analyzer analyzer =
        grammar.mounted(
            name ->
                examples == null ? load(name, "") : examples.mounted(events -> load(name, events)));
    Pipeline pipeline = new Pipeline(analyzer, settings.with(Setting.ACROSS_DOCUMENTS, false));
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED), false)
        .flatMap(row -> parse(row, pipeline).stream())
        .iterator();
  }

  private Analyzer load(String grammarName, String events) {
    return GrammarStore.analyzer(
        settings.with(Setting.GRAMMAR, grammarName).with(Setting.EVENTS, events), Progress.SILENT);
  }

  Work with(TextLayout other) {
    return new Work(grammar, other, settings, examples);
  }

  private List<Row> parse(Row row, Pipeline pipeline) {
    int last = row.size() - 1;
    String text = row.isNullAt(last) ? "" : row.getString(last);
    List<Row> parsed = new ArrayList<>();
    pipeline.parser().endConversation();
    for (SentenceText sentence : sentences(text, pipeline.analyzer().grammar().splitter())) {
      Object[] values = new Object[row.size()];
      Arrays.setAll(values, row::get);
      values[last] = Rows.of(pipeline.parse(sentence, !parsed.isEmpty()));
      parsed.add(RowFactory.create(values));
    }
    return parsed;
  }

  /** Returns one sentence at least, so that no row is lost. */
  private List<SentenceText> sentences(String text, SentenceSplitter splitter) {
    if (layout == TextLayout.LINES) {
      return List.of(SentenceText.typed(text, splitter));
    }
    List<SentenceText> sentences =
        layout == TextLayout.PROSE ? SentenceText.sentences(text, splitter) : List.of();
    return sentences.isEmpty() ? List.of(SentenceText.splitAtSpaces(text)) : sentences;
  }
}
