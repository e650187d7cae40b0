package org.unilr.internal.app.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.unilr.internal.app.format.Printer.Entry;
import org.unilr.internal.result.SentenceResult;

/** The {@code csv} format: the rows of a {@link Table}. */
public record CsvPrinter(Table table, String file) implements Printer {
  /** Where a spreadsheet would see a formula. Some cut a line at its semicolons too. */
  private static final Pattern FORMULA = Pattern.compile("(?<=^|;)(?=[=+@-])(?![+-][\\d.]+$)");

  public static byte[] header(Table table) {
    return bytes(List.of(table.columns()));
  }

  @Override
  public byte[] print(SentenceResult result, Entry entry) {
    return bytes(table.rows(result, file));
  }

  private static byte[] bytes(List<List<String>> rows) {
    StringWriter text = new StringWriter();
    try (CsvWriter csv =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(text)) {
      rows.forEach(row -> csv.writeRecord(row.stream().map(CsvPrinter::harmless).toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(UTF_8);
  }

  private static String harmless(String cell) {
    return FORMULA.matcher(cell.replaceAll("\\p{Cc}", "\uFFFD")).replaceAll("'");
  }
}
