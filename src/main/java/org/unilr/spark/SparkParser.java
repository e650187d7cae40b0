package org.unilr.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.unilr.Parser;
import org.unilr.internal.app.format.TextLayout;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.notation.GrammarReader;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Scoring;
import org.unilr.internal.support.file.FileBundle;
import org.unilr.internal.support.file.Location;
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

  private final String grammar;
  private final Work work;

  private SparkParser(String grammar, Work work) {
    this.grammar = grammar;
    this.work = work;
  }

  /**
   * Reads a grammar on the driver.
   *
   * @param grammar the name of a shipped grammar, a file, or a {@code classpath:} location
   * @throws org.unilr.GrammarException if the grammar is missing or has errors
   */
  public static SparkParser of(String grammar) {
    // This compiles the grammar, so that a bad one fails before any task starts.
    Parser.load(grammar);
    return new SparkParser(
        grammar,
        new Work(
            new FileBundle(Location.of(grammar), SparkParser::readAll),
            TextLayout.PROSE,
            Settings.DEFAULT.withoutExtraAnnotations(),
            null));
  }

  private static void readAll(Location file) {
    Declarations declared = GrammarReader.read(file).declarations();
    Scoring.Context context = declared.scoring().context();
    if (context != null) {
      context.model().location().bytes(context.model().place());
    }
    Declarations.Reference model = declared.scoring().model();
    if (model != null) {
      model.location().bytes(model.place());
    }
    Declarations.Reference values = declared.semantics().facts().values();
    if (values != null) {
      // Its own models and values are never used.
      GrammarReader.read(values.location());
    }
  }

  /** Returns a parser that takes each text as one sentence, split at white space. */
  public SparkParser tokenized() {
    return new SparkParser(grammar, work.with(TextLayout.TOKENIZED));
  }

  /** Returns a parser that takes each text as one sentence, as typed. */
  public SparkParser lines() {
    return new SparkParser(grammar, work.with(TextLayout.LINES));
  }

  /**
   * Returns a parser with one of {@link UniLrParser}'s parameters set, such as {@code fragments}.
   *
   * @throws IllegalArgumentException if there is no such parameter, or it cannot have this value
   * @throws org.unilr.GrammarException if the grammar cannot be used in this way
   */
  public SparkParser with(String parameter, Serializable value) {
    Settings settings = work.settings().withParameter(parameter, value);
    if (parameter.equals(Setting.GRAMMAR.name())) {
      throw new IllegalArgumentException(
          parameter + " cannot be set; name the grammar in SparkParser.of");
    }
    if (settings.get(Setting.FALLBACK)
        || parameter.equals(Setting.VOCABULARIES.name())
        || parameter.equals(Setting.EVENTS.name())) {
      Parser.builder(grammar)
          .fallback(settings.get(Setting.FALLBACK))
          .parameter(Setting.VOCABULARIES.name(), settings.get(Setting.VOCABULARIES))
          .mentions(settings.needsMentions())
          .parameter(Setting.EVENTS.name(), settings.get(Setting.EVENTS))
          .build();
    }
    String events = settings.get(Setting.EVENTS);
    FileBundle examples =
        events.isEmpty() ? null : new FileBundle(Location.of(events), file -> file.read(null));
    return new SparkParser(grammar, new Work(work.grammar(), work.layout(), settings, examples));
  }

  /**
   * Returns a row for each sentence: the input's columns, and a column {@code parse} with its
   * {@code sentence}, {@code status}, {@code parses}, {@code message}, {@code tree}, {@code
   * semantics}, {@code score} and {@code slots}, its {@code begin} and {@code end} in the text, and
   * its {@code term} in JSON, {@code intents}, {@code corrections}, {@code facts}, {@code
   * incomplete}, {@code mentions} and {@code events}. A null or empty text gives one row without a
   * parse.
   *
   * @param column named as in any Spark query, so {@code request.text} is a field of a struct
   */
  public Dataset<Row> parse(Dataset<?> input, String column) {
    StructType schema = input.schema();
    List<String> names = List.of(schema.fieldNames());
    boolean caseSensitive =
        Boolean.parseBoolean(input.sparkSession().conf().get("spark.sql.caseSensitive"));
    if (names.stream()
        .anyMatch(name -> caseSensitive ? name.equals(RESULT) : name.equalsIgnoreCase(RESULT))) {
      throw new IllegalArgumentException("no column may be named '" + RESULT + "'");
    }
    // A name that is there as it stands is taken so, even if it has a full stop in it.
    Column text =
        functions.col(names.contains(column) ? "`" + column.replace("`", "``") + "`" : column);
    Dataset<Row> withText = input.select(functions.col("*"), text.as(RESULT));
    if (!(withText.schema().fields()[names.size()].dataType() instanceof StringType)) {
      throw new IllegalArgumentException("column '" + column + "' must hold strings");
    }
    return withText.mapPartitions(work, Encoders.row(schema.add(RESULT, Rows.RESULT)));
  }
}
