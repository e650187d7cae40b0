package org.unilr.internal.app.workbench;

import java.util.List;
import java.util.function.Supplier;
import org.unilr.internal.app.format.Json;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.app.pipeline.Tagger;
import org.unilr.internal.parser.engine.Analysis;
import org.unilr.internal.parser.engine.Analyzer;
import org.unilr.internal.parser.explain.Completer;
import org.unilr.internal.support.diagnostic.InvalidInputException;

/** The grammar that is being written, in its last good state. It answers one request at a time. */
public final class GrammarSession {
  private final String name;
  private final Supplier<Analyzer> loader;

  private Analyzer analyzer;
  private Tagger tagger;
  private String error = "";
  private int version;

  /** The grammar must be good at first. */
  public GrammarSession(String name, Supplier<Analyzer> loader) {
    this.name = name;
    this.loader = loader;

    analyzer = loader.get();
    tagger = new Tagger(analyzer);
  }

  /** Reloads the grammar if a file has changed. The page asks for this every so often. */
  synchronized byte[] status() {
    try {
      Analyzer current = loader.get();
      if (!current.hasSameFiles(analyzer)) {
        tagger = new Tagger(current);
        version++;
      }
      analyzer = current;
      error = "";
    } catch (InvalidInputException e) {
      error = String.valueOf(e.getMessage());
    }
    return Json.object(
        json -> {
          json.writeStringField("grammar", name);
          json.writeNumberField("version", version);
          json.writeStringField("error", error);
        });
  }

  synchronized byte[] complete(String prefix) {
    Completer.Next next = analyzer.next(tagger.words(SentenceText.typed(prefix)));
    return Json.object(
        json -> {
          Json.strings(json, "words", next.words());
          Json.strings(json, "patterns", next.patterns());
        });
  }

  synchronized byte[] parse(String text, boolean tokenized, int rank) {
    SentenceText sentence = tokenized ? SentenceText.splitAtSpaces(text) : SentenceText.typed(text);
    List<String> tokens = sentence.tokens();
    Analysis analysis = analyzer.parse(tagger.words(sentence));
    return Json.object(
        json -> new AnalysisJson(json, tokens).write(analysis, analyzer.explain(analysis), rank));
  }
}
