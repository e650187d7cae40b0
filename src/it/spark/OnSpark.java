import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.unilr.internal.parser.engine.GrammarStore;
import org.unilr.spark.SparkParser;

/** Parses a file's lines on executors, and writes what the command line's text format would. */
public final class OnSpark {
  private OnSpark() {}

  public static void main(String[] arguments) throws Exception {
    SparkSession spark = SparkSession.builder().getOrCreate();
    SparkParser parser = SparkParser.of(arguments[0]);
    // Executors must do with what was shipped to them.
    Files.delete(Path.of(arguments[0]));
    Dataset<String> lines =
        spark.createDataset(Files.readAllLines(Path.of(arguments[1])), Encoders.STRING());
    List<String> rows =
        parser
            .parse(lines.repartition(8), "value")
            .select("parse.*")
            .map((MapFunction<Row, String>) OnSpark::describe, Encoders.STRING())
            .collectAsList();
    Files.write(Path.of(arguments[2]), rows);
    spark.stop();
  }

  private static String describe(Row row) {
    if (SparkEnv.get().executorId().equals("driver") || GrammarStore.compilations() != 1) {
      throw new IllegalStateException("not on an executor that has compiled the grammar once");
    }
    String slots =
        row.<Row>getList(row.fieldIndex("slots")).stream()
            .map(slot -> "\nslot: " + slot.getAs("name") + " = " + slot.getAs("text"))
            .collect(Collectors.joining());
    return row.getAs("tree") + "\nmeaning: " + row.getAs("semantics") + slots;
  }
}
