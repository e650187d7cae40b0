package org.unilr.internal.app.cli;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.conll.ConllUReader;
import org.jspecify.annotations.Nullable;
import org.unilr.Reading;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.text.LineReader;

/** Reads CoNLL-U with DKPro's reader, a sentence at a time so that an error has a place. */
final class Treebank {
  /**
   * A sentence of a treebank.
   *
   * @param arcs one for each word, or none if the file gives none
   */
  record Entry(SentenceText sentence, List<Reading.Arc> arcs, String place) {}

  private final String name;
  private final LineReader lines;
  private final ConllUReader reader;
  private final JCas jcas;
  private int lineNumber;

  Treebank(InputStream input, String name) {
    this.name = name;
    lines = new LineReader(input);
    try {
      reader =
          (ConllUReader)
              CollectionReaderFactory.createReader(
                  ConllUReader.class,
                  ConllUReader.PARAM_SOURCE_LOCATION,
                  "classpath:/org/unilr/internal/compiler/table/version.txt", // It must exist, but
                  // is never read.
                  ConllUReader.PARAM_READ_POS,
                  false,
                  ConllUReader.PARAM_READ_CPOS,
                  false,
                  ConllUReader.PARAM_READ_MORPH,
                  false);
      jcas = JCasFactory.createJCas();
    } catch (UIMAException e) {
      throw new IllegalStateException("cannot start the reader", e);
    }
  }

  /** Reads whole files, each of whose sentences must have its dependency tree. */
  static List<Entry> readTrees(List<Path> files) {
    List<Entry> entries = new ArrayList<>();
    for (Path file : files) {
      Treebank treebank =
          new Treebank(new ByteArrayInputStream(Location.of(file).bytes(null)), file.toString());
      for (Entry entry = treebank.next(); entry != null; entry = treebank.next()) {
        if (entry.arcs.isEmpty()) {
          throw new InvalidInputException(
              null,
              entry.place + ": a word of this sentence has no head",
              "fill in the HEAD and DEPREL columns");
        }
        entries.add(entry);
      }
    }
    if (entries.isEmpty()) {
      throw new InvalidInputException(null, "there are no sentences in " + files, "");
    }
    return entries;
  }

  /** Returns the next sentence, or null at the end. */
  @Nullable Entry next() {
    StringBuilder block = new StringBuilder();
    String place = name;
    try {
      for (String line = lines.next(); line != null; line = lines.next()) {
        lineNumber++;
        if (line.isBlank() && !block.isEmpty()) {
          break;
        }
        // Comments, multiword tokens and empty nodes are not words.
        if (!line.isBlank() && !line.matches("(?s)#.*|\\d+[-.]\\d+\t.*")) {
          place = block.isEmpty() ? name + ":" + lineNumber : place;
          block.append(withoutExtras(line)).append('\n');
        }
      }
      return block.isEmpty() ? null : convert(block.toString(), place);
    } catch (IOException e) {
      throw new InvalidInputException(null, "cannot read " + place + ": " + e.getMessage(), "");
    }
  }

  private String withoutExtras(String line) {
    String[] fields = line.split("\t", -1);
    if (fields.length != 10 || fields[1].isEmpty()) {
      throw new InvalidInputException(
          null,
          name + ":" + lineNumber + ": expected a word in 10 columns, found " + fields.length,
          "CoNLL-U has tabs between its columns");
    }
    fields[8] = "_";
    fields[9] = "_";
    return String.join("\t", fields);
  }

  private Entry convert(String block, String place) throws IOException {
    jcas.reset();
    try {
      reader.convert(
          jcas,
          new BufferedReader(new StringReader(block.replaceAll("[\\p{Cntrl}&&[^\t\n]]", "?"))));
    } catch (RuntimeException e) {
      throw new InvalidInputException(
          null, place + ": this sentence is not valid CoNLL-U", "check its ID and HEAD columns");
    }
    List<Token> tokens = List.copyOf(JCasUtil.select(jcas, Token.class));
    // The reader trims control characters off words, so those are taken as they stand.
    List<String> forms = Stream.of(block.split("\n")).map(line -> line.split("\t", 3)[1]).toList();
    List<Reading.Arc> arcs = new ArrayList<>();
    for (Dependency dependency : JCasUtil.select(jcas, Dependency.class)) {
      if (dependency.getGovernor() != null) {
        arcs.add(
            new Reading.Arc(
                dependency.getGovernor().equals(dependency.getDependent())
                    ? -1
                    : tokens.indexOf(dependency.getGovernor()),
                dependency.getDependencyType()));
      }
    }
    return new Entry(SentenceText.of(forms), arcs.size() == forms.size() ? arcs : List.of(), place);
  }
}
