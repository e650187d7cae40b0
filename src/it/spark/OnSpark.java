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
import org.unilr.spark.SparkParser;

/** Parses a file's lines on executors, and writes what the command line's text format would. */
public final class OnSpark {
  private OnSpark() {}

  public static void main(String[] arguments) throws Exception {
    SparkSession spark = SparkSession.builder().getOrCreate();
    SparkParser parser = SparkParser.of(arguments[0]).with("maxSentenceLength", -1L);
    checksOptionsAndColumns(spark);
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

  private static void checksOptionsAndColumns(SparkSession spark) throws Exception {
    SparkParser english = SparkParser.of("english").with("maxSentenceLength", -1);
    Dataset<Row> nested =
        spark.sql("select named_struct('Text', 'Mary sleeps.  The giraffe sleeps.') as request");
    String found =
        english
            .parse(nested, "REQUEST.text")
            .select("parse.status", "parse.begin", "parse.end")
            .collectAsList()
            .toString();
    if (!found.equals("[[parsed,0,12], [parsed,14,33]]")) {
      throw new IllegalStateException(found);
    }
    String intent =
        SparkParser.of("home")
            .lines()
            .with("tolerant", true)
            .with("writeTerms", true)
            .parse(spark.sql("select 'set the ligths to forty percent' as text"), "text")
            .selectExpr(
                "parse.intents[0].name",
                "parse.intents[0].slots[1].value",
                "parse.corrections[0].to",
                "get_json_object(parse.term, '$.functor')")
            .first()
            .toString();
    if (!intent.equals("[HassLightSet,40,lights,do]")) {
      throw new IllegalStateException(intent);
    }
    String fact =
        english
            .with("writeFacts", true)
            .parse(spark.sql("select 'Ada left.  She may return.' as text"), "text")
            .where("parse.begin = 11")
            .selectExpr(
                "parse.facts[0].under[0]",
                "parse.facts[0].begin",
                "parse.facts[0].roles[0].referent.text")
            .first()
            .toString();
    if (!fact.equals("[may,8,Ada]")) {
      throw new IllegalStateException(fact);
    }
    Path examples = Files.writeString(Path.of("sales.events"), "Sale: {seller} sold {goods}");
    SparkParser sales =
        english.with("writeMentions", true).with("eventsLocation", examples.toString());
    Files.delete(examples);
    String event =
        sales
            .parse(spark.sql("select 'Ada sold no boats.' as text"), "text")
            .selectExpr("parse.events[0].places[1].cell", "parse.mentions[1].cue.text")
            .first()
            .toString();
    if (!event.equals("[boats,no]")) {
      throw new IllegalStateException(event);
    }
    try {
      english.with("fragmnts", true);
    } catch (IllegalArgumentException e) {
      if (e.getMessage().contains("did you mean 'fragments'")) {
        return;
      }
    }
    throw new IllegalStateException("a misspelt option was not refused on the driver");
  }

  private static String describe(Row row) {
    if (SparkEnv.get().executorId().equals("driver")) {
      throw new IllegalStateException("not on an executor");
    }
    String slots =
        row.<Row>getList(row.fieldIndex("slots")).stream()
            .map(slot -> "\nslot: " + slot.getAs("name") + " = " + slot.getAs("text"))
            .collect(Collectors.joining());
    return row.getAs("tree") + "\nmeaning: " + row.getAs("semantics") + slots;
  }
}
