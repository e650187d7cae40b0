package org.unilr.internal.tools.conllu;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.FileErrors;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.text.LineReader;
import org.unilr.internal.support.text.Words;

/**
 * Reads CoNLL-U a sentence at a time. DKPro's reader would drop comments, empty nodes and the last
 * column.
 */
public final class ConlluReader {
  private static final Pattern ID = Pattern.compile("\\d{1,9}([-.]\\d{1,9})?");
  private static final Pattern HEAD = Pattern.compile("\\d{1,9}");

  private final String name;
  private final LineReader input;
  private int lineNumber;

  public ConlluReader(InputStream input, String name) {
    this.name = name;
    this.input = new LineReader(input);
  }

  /** Reads whole files, each of whose sentences must have its dependency tree. */
  public static List<ConlluSentence> readTrees(List<Path> files) {
    List<ConlluSentence> sentences = readAll(files);
    for (ConlluSentence sentence : sentences) {
      if (sentence.arcs().isEmpty()) {
        throw new InvalidInputException(
            sentence.place() + ": a word of this sentence has no head",
            "fill in the HEAD and DEPREL columns");
      }
    }
    return sentences;
  }

  public static List<ConlluSentence> readAll(List<Path> files) {
    List<ConlluSentence> sentences = new ArrayList<>();
    for (Path file : files) {
      ConlluReader reader =
          new ConlluReader(
              new ByteArrayInputStream(Location.of(file).bytes(null)), file.toString());
      Stream.generate(reader::next).takeWhile(Objects::nonNull).forEach(sentences::add);
    }
    if (sentences.isEmpty()) {
      throw new InvalidInputException("there are no sentences in " + files, "");
    }
    return sentences;
  }

  /** Returns the next sentence, or null at the end. */
  public @Nullable ConlluSentence next() {
    List<String> comments = new ArrayList<>();
    List<ConlluLine> lines = new ArrayList<>();
    String place = name;
    int words = 0;
    for (String line = nextLine();
        line != null && !(line.isBlank() && !lines.isEmpty());
        line = nextLine()) {
      if (line.startsWith("#")) {
        comments.add(line.stripTrailing());
      } else if (!line.isBlank()) {
        place = lines.isEmpty() ? name + ":" + lineNumber : place;
        ConlluLine read = columns(line);
        if (read.isWord() && Integer.parseInt(read.id()) != ++words) {
          throw error(
              "expected word " + words + ", found word " + read.id(),
              "words count from 1, and a blank line ends a sentence");
        }
        lines.add(read);
      }
    }
    return lines.isEmpty() ? null : checked(new ConlluSentence(comments, lines, place), words);
  }

  private @Nullable String nextLine() {
    try {
      lineNumber++;
      return input.next();
    } catch (IOException e) {
      throw FileErrors.unreadable(name, e);
    }
  }

  private ConlluLine columns(String line) {
    String[] columns = line.split("\t", -1);
    if (columns.length != ConlluLine.COLUMNS || columns[1].isEmpty()) {
      throw error(
          "expected a word in 10 columns, found " + columns.length,
          "CoNLL-U has tabs between its columns");
    }
    Arrays.setAll(
        columns,
        i ->
            columns[i].isBlank() || !(columns[i].startsWith(" ") || columns[i].endsWith(" "))
                ? columns[i]
                : columns[i].strip());
    if (!ID.matcher(columns[0]).matches()) {
      throw error(
          "expected the number of a word, found " + Words.quoted(columns[0]),
          "an ID looks like 2, 2-3 or 2.1");
    }
    return ConlluLine.of(columns);
  }

  private static ConlluSentence checked(ConlluSentence sentence, int words) {
    if (words == 0) {
      throw new InvalidInputException(sentence.place() + ": this sentence has no words", "");
    }
    for (ConlluLine line : sentence.lines()) {
      if (line.isWord()
          && !ConlluLine.isUnspecified(line.head())
          && !(HEAD.matcher(line.head()).matches() && Integer.parseInt(line.head()) <= words)) {
        throw new InvalidInputException(
            "%s: word %s of this sentence has the head %s"
                .formatted(sentence.place(), line.id(), Words.quoted(line.head())),
            "a head is 0 or the number of a word");
      }
    }
    return sentence;
  }

  private InvalidInputException error(String message, String hint) {
    return new InvalidInputException(name + ":" + lineNumber + ": " + message, hint);
  }
}
