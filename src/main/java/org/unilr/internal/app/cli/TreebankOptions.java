package org.unilr.internal.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.tools.conllu.ConlluReader;
import org.unilr.internal.tools.conllu.ConlluSentence;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Names the CoNLL-U files of a command. */
final class TreebankOptions {
  @Parameters(paramLabel = "TREEBANK", arity = "0..*", description = "A CoNLL-U file.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-i", "--input"},
      paramLabel = "TREEBANK",
      description = "The same, as an option.")
  private List<Path> inputs = new ArrayList<>();

  List<ConlluSentence> read() {
    if (files.isEmpty() && inputs.isEmpty()) {
      throw new InvalidInputException("name a CoNLL-U file", "");
    }
    return ConlluReader.readTrees(Stream.concat(inputs.stream(), files.stream()).toList());
  }
}
