package org.unilr.internal.app.workbench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.unilr.internal.app.drawing.Svg;
import org.unilr.internal.app.format.Json;
import org.unilr.internal.app.pipeline.Tagger;
import org.unilr.internal.app.service.FileWatch;
import org.unilr.internal.diagnose.completion.Completer;
import org.unilr.internal.diagnose.completion.Suggestions;
import org.unilr.internal.diagnose.explanation.Explanation;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.output.ReadingBuilder;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.tools.checks.GrammarChecks;
import org.unilr.internal.tools.generation.Generator;

/** The grammar that is being written, in its last good state. */
public final class GrammarSession implements FileWatch.Follower {
  private static final int MOST_EXAMPLES = 4;
  private static final long PATIENCE_SECONDS = 3;

  /** One good state. A request keeps to the one that it began with. */
  private record Version(
      int number,
      Analyzer analyzer,
      Tagger tagger,
      Lazy<Analyzer> covering,
      Lazy<List<String>> examples,
      Lazy<List<String>> warnings) {

    Version(int number, Analyzer analyzer) {
      this(
          number,
          analyzer,
          new Tagger(analyzer),
          new Lazy<>(analyzer::withFragments),
          new Lazy<>(() -> examplesOf(analyzer)),
          new Lazy<>(() -> warningsOf(analyzer)));
    }

    SentenceText sentence(String text, Question question) {
      return question.tokenized()
          ? SentenceText.splitAtSpaces(text)
          : SentenceText.typed(text, analyzer.grammar().splitter());
    }
  }

  private final String name;
  private final Supplier<Analyzer> loader;
  private volatile Version current;
  private volatile String error = "";

  /** The grammar must be good at first. */
  public GrammarSession(String name, Supplier<Analyzer> loader) {
    this.name = name;
    this.loader = loader;
    current = new Version(0, loader.get());
  }

  @Override
  public Runnable prepare() {
    Version next = new Version(current.number + 1, loader.get());
    return () -> {
      current = next;
      error = "";
    };
  }

  @Override
  public void failed(String why) {
    error = why;
  }

  /** The page asks for this every so often. */
  byte[] status() {
    Version version = current;
    return Json.object(
        json -> {
          json.writeStringField("grammar", name);
          json.writeNumberField("version", version.number);
          json.writeStringField("error", error);
          json.writeBooleanField("readsDocuments", !version.analyzer.grammar().hasIntents());
          json.writeStringField("pictureStyle", Svg.STYLE);
          Json.strings(json, "examples", version.examples.get());
          Json.strings(json, "warnings", version.warnings.get());
        });
  }

  /** Returns the grammar's own examples, or else a few that are drawn from it. */
  private static List<String> examplesOf(Analyzer analyzer) {
    List<String> declared = analyzer.grammar().grammar().declarations().examples();
    return !declared.isEmpty()
        ? declared
        : new Generator(analyzer, Generator.DEFAULT_LENGTH)
            .few(MOST_EXAMPLES, Duration.ofSeconds(PATIENCE_SECONDS));
  }

  private static List<String> warningsOf(Analyzer analyzer) {
    return GrammarChecks.warnings(analyzer.grammar().encoded(), false).stream()
        .map(Object::toString)
        .toList();
  }

  byte[] complete(Question question) {
    Version version = current;
    List<InputWord> words = version.tagger.words(version.sentence(question.text(), question));
    Completer.Next next = version.analyzer.next(words);
    return Json.object(
        json -> {
          Json.strings(json, "words", next.words());
          Json.strings(json, "patterns", next.patterns());
          json.writeArrayFieldStart("groups");
          for (Suggestions.Group group : version.analyzer.suggestions(words, next)) {
            json.writeStartObject();
            json.writeStringField("kind", group.kind());
            Json.strings(json, "words", group.words());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  /** The question's first lines are examples, and the rest is a text. */
  byte[] document(Question question) {
    Version version = current;
    List<String> lines = new ArrayList<>(question.earlier());
    lines.add(question.text());
    int examples = Math.min(question.examples(), lines.size());
    return new DocumentAnswer(version.covering.get(), version.tagger)
        .json(
            String.join("\n", lines.subList(examples, lines.size())),
            String.join("\n", lines.subList(0, examples)));
  }

  /** The server keeps no conversation, so its earlier sentences are parsed again. */
  byte[] parse(Question question) {
    Version version = current;
    Analyzer analyzer = version.analyzer;
    ReadingBuilder previous = null;
    List<String> statuses = new ArrayList<>();
    for (String said : question.earlier()) {
      SentenceText earlier = version.sentence(said, question);
      Analysis analysis = analyzer.parse(version.tagger.words(earlier));
      analyzer = version.analyzer.after(analysis);
      statuses.add(analysis.status());
      previous =
          analysis.readings() == null
              ? null
              : new ReadingBuilder(analysis.best(1).get(0), earlier, AnalysisJson.SHOWN);
    }
    SentenceText sentence = version.sentence(question.text(), question);
    List<InputWord> tokens = version.tagger.words(sentence);
    Analysis analysis = analyzer.parse(tokens);
    Explanation why = withHalfWord(analysis, tokens, question.text(), analyzer);
    ReadingBuilder before = previous;
    return Json.object(
        json -> {
          Json.strings(json, "earlier", statuses);
          new AnalysisJson(json, sentence, before, version.analyzer.grammar())
              .write(analysis, why, question.rank());
        });
  }

  /** A last word that is only the start of a possible one is no mistake yet. */
  private static Explanation withHalfWord(
      Analysis analysis, List<InputWord> tokens, String text, Analyzer analyzer) {
    Explanation why = analysis.thorough().get();
    if (analysis.readings() != null
        || analysis.limited()
        || why.clash() != null
        || why.isUnfinished()
        || tokens.isEmpty()
        || !Character.isLetterOrDigit(text.codePointBefore(text.length()))) {
      return why;
    }
    String last = tokens.get(tokens.size() - 1).text();
    String start = Words.caseless(last);
    List<String> longer =
        analyzer.next(tokens.subList(0, tokens.size() - 1)).words().stream()
            .filter(word -> Words.caseless(word).startsWith(start))
            .toList();
    return longer.isEmpty() || longer.stream().map(Words::caseless).anyMatch(start::equals)
        ? why
        : Explanation.unfinished(
            Words.quoted(last) + " may be the start of " + Words.quoted(longer.get(0)));
  }
}
