package org.unilr.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.format.Json;
import org.unilr.internal.app.format.ResultJson;
import org.unilr.internal.app.format.TextLayout;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.parser.engine.Analyzer;
import org.unilr.internal.parser.engine.GrammarStore;
import org.unilr.internal.parser.settings.Setting;
import org.unilr.internal.parser.settings.Settings;
import org.unilr.internal.support.file.FileBundle;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.SentenceSplitter;
import org.unilr.type.ParseOutcome;
import org.unilr.type.RankedReading;
import org.unilr.type.Slot;

/** What an executor does with a partition. Each row has the text to parse as its last column. */
record Work(FileBundle grammar, TextLayout layout, Settings settings)
    implements MapPartitionsFunction<Row, Row> {
  private static final StructType SLOT =
      new StructType()
          .add("name", "string")
          .add("text", "string")
          .add("begin", "int")
          .add("end", "int")
          .add("value", "string")
          .add("kind", "string")
          .add("unit", "string");
  private static final StructType INTENT =
      new StructType()
          .add("name", "string")
          .add("negated", "boolean")
          .add("slots", DataTypes.createArrayType(SLOT));
  private static final StructType CORRECTION =
      new StructType()
          .add("text", "string")
          .add("begin", "int")
          .add("end", "int")
          .add("to", "string");

  static final StructType RESULT =
      new StructType()
          .add("sentence", "string")
          .add("status", "string")
          .add("parses", "string")
          .add("message", "string")
          .add("tree", "string")
          .add("semantics", "string")
          .add("score", "double")
          .add("slots", DataTypes.createArrayType(SLOT))
          .add("begin", "int")
          .add("end", "int")
          .add("term", "string")
          .add("intents", DataTypes.createArrayType(INTENT))
          .add("corrections", DataTypes.createArrayType(CORRECTION));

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
          grammar.mounted(name -> new Pipeline(analyzer, settings.with(Setting.GRAMMAR, name)));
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
    int offset = 0;
    for (SentenceText sentence :
        sentences.isEmpty()
            ? List.of(
                layout == TextLayout.LINES
                    ? SentenceText.typed(text)
                    : SentenceText.splitAtSpaces(text))
            : sentences) {
      offset = text.indexOf(sentence.text(), offset);
      Object[] values = new Object[row.size()];
      Arrays.setAll(values, row::get);
      values[last] = result(pipeline.parse(sentence), offset);
      parsed.add(RowFactory.create(values));
      offset += sentence.text().length();
    }
    return parsed;
  }

  private static Row result(ParseOutcome outcome, int offset) {
    RankedReading best = outcome.getReadings().isEmpty() ? null : outcome.getReadings(0);
    return RowFactory.create(
        outcome.getCoveredText(),
        outcome.getStatus(),
        outcome.getParses(),
        outcome.getMessage(),
        best == null ? null : best.getPennTree(),
        best == null ? null : best.getSemantics(),
        best == null ? null : best.getScore(),
        rows(best == null ? null : best.getSlots(), Work::slot),
        offset + outcome.getBegin(),
        offset + outcome.getEnd(),
        best == null || best.getTerm() == null
            ? null
            : new String(Json.bytes(json -> new ResultJson(json, 0).term(best.getTerm())), UTF_8),
        rows(
            best == null ? null : best.getIntents(),
            intent ->
                RowFactory.create(
                    intent.getName(), intent.getNegated(), rows(intent.getSlots(), Work::slot))),
        rows(
            best == null ? null : best.getCorrections(),
            made ->
                RowFactory.create(
                    made.getCoveredText(), made.getBegin(), made.getEnd(), made.getTo())));
  }

  private static <T extends Annotation> Row[] rows(
      @Nullable FSArray<T> annotations, Function<T, Row> row) {
    return annotations == null ? new Row[0] : annotations.stream().map(row).toArray(Row[]::new);
  }

  private static Row slot(Slot slot) {
    return RowFactory.create(
        slot.getName(),
        slot.getCoveredText(),
        slot.getBegin(),
        slot.getEnd(),
        slot.getValue(),
        slot.getKind(),
        slot.getUnit());
  }
}
