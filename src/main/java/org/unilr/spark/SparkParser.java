package org.unilr.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.app.pipeline.Segmenter;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.parser.engine.GrammarStore;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.limit.Progress;
import org.unilr.type.ParseOutcome;
import org.unilr.type.RankedReading;
import org.unilr.uima.UniLrParser;

/**
 * Runs {@link UniLrParser} on a column of text. The grammar's files travel with the job, and each
 * executor compiles them once. Immutable.
 *
 * <pre>{@code
 * Dataset<Row> parsed = SparkParser.of("lamps.ug").parse(commands, "text");
 * }</pre>
 */
public final class SparkParser {
  private static final String RESULT = "parse";

  private final Work work;

  private SparkParser(Work work) {
    this.work = work;
  }

  /**
   * Reads a grammar on the driver.
   *
   * @param grammar the name of a shipped grammar, a file, or a {@code classpath:} location
   * @throws org.unilr.GrammarException if the grammar is missing or has errors
   */
  public static SparkParser of(String grammar) {
    return new SparkParser(new Work(ShippedGrammar.of(grammar), false, Map.of(), 0));
  }

  /** Returns a parser that takes each text as one sentence, split at white space. */
  public SparkParser tokenized() {
    return new SparkParser(new Work(work.grammar, true, work.parameters, 0));
  }

  /**
   * Returns a parser with one of {@link UniLrParser}'s parameters set, such as {@code fragments}.
   */
  public SparkParser with(String parameter, Serializable value) {
    Map<String, Serializable> parameters = new HashMap<>(work.parameters);
    parameters.put(parameter, value);
    return new SparkParser(new Work(work.grammar, work.tokenized, parameters, 0));
  }

  /**
   * Returns a row for each sentence: the input's columns, and a column {@code parse} with its
   * {@code sentence}, {@code status}, {@code parses}, {@code message}, {@code tree}, {@code
   * semantics}, {@code score} and {@code slots}. A null or empty text gives one row without a
   * parse.
   */
  public Dataset<Row> parse(Dataset<?> input, String column) {
    StructType schema = input.schema();
    if (!DataTypes.StringType.equals(schema.apply(column).dataType())
        || List.of(schema.fieldNames()).contains(RESULT)) {
      throw new IllegalArgumentException(
          "column '" + column + "' must hold strings, and no column may be named '" + RESULT + "'");
    }
    StructType slot =
        new StructType()
            .add("name", "string")
            .add("text", "string")
            .add("begin", "int")
            .add("end", "int");
    StructType result =
        new StructType()
            .add("sentence", "string")
            .add("status", "string")
            .add("parses", "string")
            .add("message", "string")
            .add("tree", "string")
            .add("semantics", "string")
            .add("score", "double")
            .add("slots", DataTypes.createArrayType(slot));
    return input
        .toDF()
        .mapPartitions(
            new Work(work.grammar, work.tokenized, work.parameters, schema.fieldIndex(column)),
            Encoders.row(schema.add(RESULT, result)));
  }

  private record Work(
      ShippedGrammar grammar, boolean tokenized, Map<String, Serializable> parameters, int column)
      implements MapPartitionsFunction<Row, Row> {
    @Override
    public Iterator<Row> call(Iterator<Row> rows) {
      Map<String, Object> settings =
          new HashMap<>(
              Map.of(
                  UniLrParser.PARAM_WRITE_FEATURES,
                  false,
                  UniLrParser.PARAM_WRITE_TAGSET,
                  false,
                  UniLrParser.PARAM_WRITE_DEPENDENCY,
                  false,
                  UniLrParser.PARAM_WRITE_PREDICATIONS,
                  false,
                  UniLrParser.PARAM_MAX_SENTENCE_LENGTH,
                  Limits.DEFAULT_TOKENS));
      settings.putAll(parameters);
      settings.put(UniLrParser.PARAM_MODEL_LOCATION, grammar.unpack());
      Pipeline pipeline;
      Segmenter segmenter;
      // UIMA's start-up is not safe on several of an executor's threads at once.
      synchronized (Work.class) {
        pipeline =
            new Pipeline(
                GrammarStore.load(grammar.unpack(), TableKind.LALR, Progress.SILENT), settings);
        segmenter = tokenized ? null : new Segmenter();
      }
      return StreamSupport.stream(
              Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED), false)
          .flatMap(
              row -> {
                String text = row.isNullAt(column) ? "" : row.getString(column);
                List<SentenceText> sentences =
                    segmenter == null ? List.of() : segmenter.split(text);
                return (sentences.isEmpty() ? List.of(SentenceText.splitAtSpaces(text)) : sentences)
                    .stream().map(sentence -> extended(row, pipeline.parse(sentence)));
              })
          .iterator();
    }

    private static Row extended(Row row, ParseOutcome outcome) {
      RankedReading best = outcome.getReadings().isEmpty() ? null : outcome.getReadings(0);
      Object[] values = new Object[row.size() + 1];
      Arrays.setAll(
          values,
          i ->
              i < row.size()
                  ? row.get(i)
                  : RowFactory.create(
                      outcome.getCoveredText(),
                      outcome.getStatus(),
                      outcome.getParses(),
                      outcome.getMessage(),
                      best == null ? null : best.getPennTree(),
                      best == null ? null : best.getSemantics(),
                      best == null ? null : best.getScore(),
                      best == null
                          ? new Row[0]
                          : best.getSlots().stream()
                              .map(
                                  slot ->
                                      RowFactory.create(
                                          slot.getName(),
                                          slot.getCoveredText(),
                                          slot.getBegin(),
                                          slot.getEnd()))
                              .toArray(Row[]::new)));
      return RowFactory.create(values);
    }
  }
}
