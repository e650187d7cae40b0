package org.unilr.internal.app.workbench;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.drawing.Svg;
import org.unilr.internal.app.format.Json;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.app.pipeline.Tagger;
import org.unilr.internal.app.service.FileWatch;
import org.unilr.internal.parser.engine.Analyzer;
import org.unilr.internal.parser.explain.Completer;
import org.unilr.internal.parser.explain.Suggestions;
import org.unilr.internal.parser.result.Analysis;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.tools.generation.Generator;

/** The grammar that is being written, in its last good state. It answers one request at a time. */
public final class GrammarSession implements FileWatch.Follower {
  private static final int MOST_EXAMPLES = 4;
  private static final long PATIENCE_SECONDS = 3;

  private final String name;
  private final Supplier<Analyzer> loader;

  private Analyzer analyzer;
  private Tagger tagger;
  private String error = "";
  private int version;
  private @Nullable List<String> examples;

  /** The grammar must be good at first. */
  public GrammarSession(String name, Supplier<Analyzer> loader) {
    this.name = name;
    this.loader = loader;

    analyzer = loader.get();
    tagger = new Tagger(analyzer);
  }

  @Override
  public FileWatch.Change prepare() {
    Analyzer loaded = loader.get();
    Tagger itsTagger = new Tagger(loaded);
    return new FileWatch.Change(() -> use(loaded, itsTagger), () -> {});
  }

  private synchronized void use(Analyzer loaded, Tagger itsTagger) {
    analyzer = loaded;
    tagger = itsTagger;
    examples = null;
    error = "";
    version++;
  }

  @Override
  public synchronized void failed(String why) {
    error = why;
  }

  /** The page asks for this every so often. */
  synchronized byte[] status() {
    return Json.object(
        json -> {
          json.writeStringField("grammar", name);
          json.writeNumberField("version", version);
          json.writeStringField("error", error);
          json.writeStringField("pictureStyle", Svg.STYLE);
          Json.strings(json, "examples", examples());
        });
  }

  /** Returns the grammar's own examples, or else a few that are drawn from it. */
  private List<String> examples() {
    if (examples == null) {
      List<String> declared = analyzer.grammar().grammar().declarations().examples();
      examples =
          !declared.isEmpty()
              ? declared
              : new Generator(analyzer, Generator.DEFAULT_LENGTH)
                  .few(MOST_EXAMPLES, Duration.ofSeconds(PATIENCE_SECONDS));
    }
    return examples;
  }

  synchronized byte[] complete(String prefix) {
    List<InputWord> words = tagger.words(SentenceText.typed(prefix, analyzer.grammar().language()));
    Completer.Next next = analyzer.next(words);
    return Json.object(
        json -> {
          Json.strings(json, "words", next.words());
          Json.strings(json, "patterns", next.patterns());
          json.writeArrayFieldStart("groups");
          for (Suggestions.Group group : analyzer.suggestions(words, next)) {
            json.writeStartObject();
            json.writeStringField("kind", group.kind());
            Json.strings(json, "words", group.words());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  synchronized byte[] parse(String text, boolean tokenized, int rank) {
    SentenceText sentence =
        tokenized
            ? SentenceText.splitAtSpaces(text)
            : SentenceText.typed(text, analyzer.grammar().language());
    List<String> tokens = sentence.tokens();
    Analysis analysis = analyzer.parse(tagger.words(sentence));
    return Json.object(
        json ->
            new AnalysisJson(json, sentence.text(), tokens, analyzer.grammar().grammar().notation())
                .write(analysis, analysis.thorough().get(), rank));
  }
}
