package org.unilr.internal.support.vocabulary;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.file.FileCache;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.text.PhraseRow;
import org.unilr.internal.support.text.Words;

/** Reads a vocabulary from a CSV or TSV file, also as spreadsheets save one. */
public final class PhraseFile {
  private static final String PHRASE = "phrase";
  private static final String VALUE = "value";
  private static final String HINT =
      "the first row names the columns: phrase, and perhaps value and others";
  private static final String LONE_QUOTE =
      "is a quotation mark not closed? Write a cell that starts with one as in \"\"\"Big lamp\"";

  /** A row that is added after the last. A quotation mark that is never closed takes it in. */
  private static final String END = "\uFFFF";

  /** Titles and notes may stand above the names of the columns. */
  private static final int MOST_TITLE_LINES = 20;

  private static final Pattern HEADER =
      Pattern.compile(
          "(?iU)(?:^|([,;\\t]))[ \\u00a0]*\"?\\s*phrase\\s*\"?[ \\u00a0]*(?:([,;\\t])|$)");
  private static final FileCache<PhraseIndex> FILES = new FileCache<>(16);

  private final Source source;
  private final List<PhraseRow> rows = new ArrayList<>();
  private final Map<List<String>, Map<String, String>> sharedCells = new HashMap<>();
  private List<String> columns = List.of();
  private char separator;

  private PhraseFile(Source source) {
    this.source = source;
  }

  /** Reads a file, unless this JVM has done so since it last changed. */
  public static PhraseIndex read(Location file) {
    return FILES.get(
        file, "", location -> new PhraseIndex(new PhraseFile(location.read(null)).rows()));
  }

  private List<PhraseRow> rows() {
    for (int line = 1; line <= Math.min(MOST_TITLE_LINES, source.lineCount()); line++) {
      Matcher header = HEADER.matcher(source.line(line).text());
      if (header.find()) {
        String found = header.group(2) != null ? header.group(2) : header.group(1);
        boolean isTsv = source.name().toLowerCase(Locale.ROOT).endsWith(".tsv");
        separator = found != null ? found.charAt(0) : isTsv ? '\t' : ',';
        read(line);
        return rows;
      }
    }
    throw new InvalidInputException(
        source.line(1), "the vocabulary has no column named 'phrase'", HINT);
  }

  private void read(int headerLine) {
    String text = source.text().substring(source.line(headerLine).start());
    // Spreadsheets quote the cells of a TSV file too, but other programs leave a lone quotation
    // mark as it is.
    boolean quotes =
        separator != '\t'
            || text.lines()
                .noneMatch(
                    line -> line.contains("\"") && line.matches("(.*\t)?\"[^\"\t]*\"[^\"\t].*"));
    try (CsvReader<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .quoteCharacter(quotes ? '"' : '\0')
            .ofCsvRecord(text + "\n" + END)) {
      for (CsvRecord record : records) {
        if (record.getFields().equals(List.of(END))) {
          break;
        }
        Place line = source.line(headerLine - 1 + (int) record.getStartingLineNumber());
        if (record.getField(record.getFieldCount() - 1).endsWith(END)) {
          throw new InvalidInputException(
              line,
              "this cell runs over several lines, to the end of the file",
              "is a quotation mark not closed?");
        }
        if (columns.isEmpty()) {
          readHeader(record.getFields(), line);
        } else {
          readRow(record.getFields(), line);
        }
      }
    } catch (IOException | CsvParseException e) {
      throw new InvalidInputException(
          source.line(headerLine),
          "the vocabulary cannot be read: " + e.getMessage(),
          "is a quotation mark not closed?");
    }
  }

  private static String trimmed(String cell) {
    return cell.isEmpty()
            || (cell.charAt(0) > ' '
                && cell.charAt(0) < 0x7F
                && cell.charAt(cell.length() - 1) > ' '
                && cell.charAt(cell.length() - 1) < 0x7F)
        ? cell
        : cell.replaceAll("(?U)^\\s+|\\s+$", "");
  }

  private void readHeader(List<String> names, Place line) {
    columns =
        names.stream()
            .map(name -> trimmed(trimmed(name).replace("\"", "")).toLowerCase(Locale.ROOT))
            .toList();
    for (String name : columns) {
      if (!name.isEmpty() && columns.indexOf(name) != columns.lastIndexOf(name)) {
        throw new InvalidInputException(
            line, "two columns are named " + Words.quoted(name), "rename one");
      }
    }
    if (!columns.contains(PHRASE)) {
      throw new InvalidInputException(line, "the vocabulary has no column named 'phrase'", HINT);
    }
  }

  private void readRow(List<String> fields, Place line) {
    String phrase = "";
    String value = "";
    List<String> others = new ArrayList<>(0);
    for (int at = 0; at < fields.size(); at++) {
      checkQuotes(fields, at, line);
      String cell = trimmed(fields.get(at));
      if (cell.isEmpty()) {
        continue;
      }
      if (at >= columns.size()) {
        throw new InvalidInputException(
            line,
            "this row has more cells than there are columns",
            "put a cell that has the separator in it between quotation marks");
      }
      switch (columns.get(at)) {
        case PHRASE -> phrase = cell;
        case VALUE -> value = cell;
        default -> Collections.addAll(others, columns.get(at), cell);
      }
      if (cell.indexOf('\n') >= 0 && (columns.get(at).equals(PHRASE) || !isClosed(line))) {
        throw new InvalidInputException(
            line, "this cell runs over several lines", "is a quotation mark not closed?");
      }
    }
    if (phrase.isEmpty() && value.isEmpty() && others.isEmpty()) {
      return;
    }
    if (!PhraseKeys.hasWords(phrase)) {
      throw new InvalidInputException(
          line,
          "this row has no phrase"
              + (phrase.isEmpty() ? "" : ": " + Words.quoted(phrase) + " has no words"),
          "fill it in, or remove the row");
    }
    rows.add(
        new PhraseRow(
            phrase,
            value.isEmpty() ? phrase : value,
            sharedCells.computeIfAbsent(others, PhraseFile::cells)));
  }

  /** Two lone quotation marks, such as inch or ditto marks, make one cell of all between them. */
  private void checkQuotes(List<String> fields, int at, Place line) {
    String cell = fields.get(at);
    boolean isTsv = separator == '\t';
    boolean hasSeparator = cell.indexOf(separator) >= 0;
    boolean isValue = at < columns.size() && columns.get(at).equals(VALUE);
    if (cell.indexOf('\n') < 0) {
      if (isTsv && hasSeparator && fields.size() < columns.size()) {
        throw new InvalidInputException(
            line, "quotation marks join several cells of this row", LONE_QUOTE);
      }
      return;
    }
    // A note may have several lines, but no tabs, and does not start where a cell would end.
    boolean startsAlone = cell.charAt(0) == '\n' || cell.charAt(0) == separator;
    if (isTsv
        ? hasSeparator || (isValue && trimmed(cell).indexOf('\n') >= 0)
        : hasSeparator && (startsAlone || (isValue && trimmed(cell).indexOf('\n') >= 0))) {
      throw new InvalidInputException(
          line, "this cell runs over several lines, and takes in the rows below it", LONE_QUOTE);
    }
  }

  /**
   * Tells whether a quoted cell that a line leaves open ends as a cell does, and not at the start
   * of another.
   */
  private boolean isClosed(Place line) {
    return Pattern.compile("(?:[^\"]|\"\")*+\"(?:[,;\\t\\n]|$)")
        .matcher(source.text())
        .region(line.end(), source.text().length())
        .lookingAt();
  }

  private static Map<String, String> cells(List<String> namesAndCells) {
    Map<String, String> cells = new HashMap<>();
    for (int at = 0; at < namesAndCells.size(); at += 2) {
      cells.put(namesAndCells.get(at), namesAndCells.get(at + 1));
    }
    return Map.copyOf(cells);
  }
}
