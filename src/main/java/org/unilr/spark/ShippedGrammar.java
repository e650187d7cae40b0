package org.unilr.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.unilr.Parser;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.parser.engine.GrammarStore;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.limit.Progress;

/** A grammar's files as values, so that they travel to executors with the task. */
record ShippedGrammar(String id, String location, Map<String, String> textByPath)
    implements Serializable {
  private static final Map<String, String> LOCATION_BY_ID = new ConcurrentHashMap<>();

  /** Reads and compiles the grammar here, so that a bad one fails before any task starts. */
  static ShippedGrammar of(String name) {
    Parser.load(name);
    Grammar grammar = GrammarStore.load(name, TableKind.LALR, Progress.SILENT).grammar();
    List<Source> sources = new ArrayList<>(grammar.sources());
    Declarations.Reference model = grammar.declarations().model();
    if (model != null) {
      sources.add(Location.of(model.location()).read(null));
    }
    Map<String, String> textByPath = new TreeMap<>();
    sources.stream()
        .filter(source -> !source.origin().startsWith("classpath:"))
        .forEach(source -> textByPath.put(source.origin(), source.text()));
    return new ShippedGrammar(
        UUID.nameUUIDFromBytes(textByPath.toString().getBytes(UTF_8)).toString() + name,
        sources.get(0).origin(),
        textByPath);
  }

  /** Writes the files once in each JVM, and returns the location of the main one. */
  String unpack() {
    return LOCATION_BY_ID.computeIfAbsent(
        id,
        key -> {
          try {
            return textByPath.containsKey(location)
                ? write(Files.createTempDirectory("unilr"))
                : location;
          } catch (IOException e) {
            throw new UncheckedIOException("cannot unpack the grammar " + location, e);
          }
        });
  }

  /** The files keep their places relative to each other, and full paths in them are led there. */
  private String write(Path root) throws IOException {
    root.toFile().deleteOnExit();
    for (Map.Entry<String, String> file : textByPath.entrySet()) {
      String text = file.getValue();
      for (String path : textByPath.keySet()) {
        for (char mark : new char[] {'"', '\''}) {
          text =
              text.replace(
                  PrologPrinter.quote(path, mark),
                  PrologPrinter.quote(under(root, path).toString(), mark));
        }
      }
      Path copy = under(root, file.getKey());
      Files.createDirectories(requireNonNull(copy.getParent()));
      Files.writeString(copy, text);
      Path step = root;
      for (Path name : root.relativize(copy)) {
        step = step.resolve(name);
        step.toFile().deleteOnExit();
      }
    }
    return under(root, location).toString();
  }

  private static Path under(Path root, String path) {
    return root.resolve(path.replace('\\', '/').replaceFirst("^(\\w:)?/+", ""));
  }
}
