package org.unilr.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.unilr.internal.app.format.TextLayout;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.FileErrors;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which text a command reads. */
final class InputOptions {
  static final String STANDARD_INPUT = "standard input";

  @Parameters(
      paramLabel = "TEXT",
      arity = "0..*",
      description = "The text. Without it or --input, standard input is read.")
  private List<String> text = new ArrayList<>();

  @Option(
      names = {"-i", "--input"},
      paramLabel = "FILE",
      description = "A file to read. With --output or --format csv, files and folders.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--tokenized",
      description = "Take a sentence a line, split at white space, and answer each at once.")
  private boolean tokenized;

  @Option(
      names = "--lines",
      description = "Take a sentence a line, as typed, and answer each at once.")
  private boolean lines;

  List<Path> files() {
    if (!text.isEmpty() && !files.isEmpty()) {
      throw new InvalidInputException("give either a text or --input, not both", "");
    }
    return files;
  }

  boolean isCorpus() {
    return files().size() > 1 || files.stream().anyMatch(Files::isDirectory);
  }

  TextLayout layout() {
    return tokenized ? TextLayout.TOKENIZED : lines ? TextLayout.LINES : TextLayout.PROSE;
  }

  String name() {
    return files.isEmpty() ? STANDARD_INPUT : files.get(0).toString();
  }

  InputStream open(Console console) {
    if (files().isEmpty()) {
      return text.isEmpty()
          ? console.in()
          : new ByteArrayInputStream(
              (String.join(" ", text).isEmpty() ? "\n" : String.join(" ", text)).getBytes(UTF_8));
    }
    if (isCorpus()) {
      throw new InvalidInputException(
          "a folder, or several files, need a folder for their results",
          "'unilr parse --output FOLDER' does that");
    }
    return name().equals("-") ? console.in() : open(files.get(0));
  }

  static InputStream open(Path file) {
    try {
      return Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw new InvalidInputException("cannot find " + file, "tried " + file.toAbsolutePath());
    } catch (IOException e) {
      throw FileErrors.unreadable(file, e);
    }
  }
}
