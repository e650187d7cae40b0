package org.unilr.internal.app.workbench;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.drawing.ArcPicture;
import org.unilr.internal.app.drawing.TreePicture;
import org.unilr.internal.app.format.Json;
import org.unilr.internal.app.format.ReadingDifferences;
import org.unilr.internal.app.format.ResultJson;
import org.unilr.internal.diagnose.explanation.Clash;
import org.unilr.internal.diagnose.explanation.Explanation;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.output.Coreference;
import org.unilr.internal.engine.output.ReadingBuilder;
import org.unilr.internal.engine.output.TreeBuilder;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.engine.reading.ParseTree;
import org.unilr.internal.engine.reading.TreeNode;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.notation.ug.UgWriter;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.extraction.Extraction;
import org.unilr.internal.interpret.extraction.TextContext;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.result.ReadingResult;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.support.text.InputWord;

/**
 * Writes all that the page shows of one sentence and one of its readings.
 *
 * @param previous the best reading of the sentence before, to which pronouns may refer
 */
record AnalysisJson(
    JsonGenerator json,
    SentenceText sentence,
    @Nullable ReadingBuilder previous,
    CompiledGrammar grammar) {
  /** The page always expects a list of corrections. */
  static final Settings SHOWN =
      Settings.DEFAULT.with(Setting.TOLERANT, true).with(Setting.WRITE_FACTS, true);

  void write(Analysis analysis, Explanation why, int rank) throws IOException {
    List<String> tokens = sentence.spellings();
    json.writeStringField("text", sentence.text());
    Json.strings(json, "words", tokens);
    json.writeStringField("status", analysis.status());
    json.writeStringField("parses", analysis.count().toString());

    json.writeStringField("message", why.message());
    json.writeBooleanField("unfinished", why.isUnfinished());

    json.writeArrayFieldStart("marks");
    for (int i = 0; i < why.marks().size(); i++) {
      json.writeStartObject();
      span(analysis.segmentation().tokensOf(why.marks().get(i)));
      Clash clash = why.clash();
      json.writeStringField(
          "note",
          clash == null
              ? ""
              : clash.feature() + " = " + (i == 0 ? clash.wanted() : clash.found()).value());
      json.writeEndObject();
    }
    json.writeEndArray();
    Rule blamed = why.rule();
    if (blamed != null) {
      rule(blamed);
    }
    List<Interpretation> best = analysis.best(rank + 2);
    if (!best.isEmpty()) {
      int shown = Math.min(rank, best.size() - 1);
      json.writeNumberField("rank", shown);
      json.writeBooleanField("hasNext", shown + 1 < best.size());
      reading(new ReadingBuilder(best.get(shown), sentence, SHOWN), analysis);
      ReadingDifferences.Change change =
          ReadingDifferences.between(best.get(0).tree(), best.get(shown).tree(), sentence.words());
      json.writeStringField("bestMeaning", best.get(0).semantics());
      Json.strings(json, "lost", List.copyOf(change.lost().values()));
      pictures(best.get(shown).tree(), tokens, change.gained());
    }
  }

  /** An application of a grammar with intents reads those, and not facts. */
  private void reading(ReadingBuilder builder, Analysis analysis) throws IOException {
    ReadingResult reading = builder.build(analysis.corrections(), false);
    json.writeObjectFieldStart("reading");
    Extraction earlier =
        previous == null ? null : previous.after(TextContext.START, Coreference.NONE);
    TextContext before = earlier == null ? TextContext.START : earlier.next();
    new ResultJson(json, 0)
        .reading(
            grammar.hasIntents()
                ? reading
                : builder.completed(reading, builder.after(before, Coreference.NONE)));
    json.writeEndObject();
  }

  private void span(Span span) throws IOException {
    json.writeNumberField("begin", span.start());
    json.writeNumberField("end", span.end());
  }

  private void rule(Rule rule) throws IOException {
    json.writeStringField("place", rule.place().fileAndLine());
    String written = rule.place().text();
    json.writeStringField("rule", written);
    if (grammar.grammar().notation() == Notation.UG
        && (!written.contains("=>") || written.matches("(?s).*(@|\\beach\\b).*"))) {
      json.writeStringField("expanded", UgWriter.expanded(rule));
    }
  }

  /** Writes what only the page shows: the drawn trees, and the rule and features of each node. */
  private void pictures(ParseTree tree, List<String> tokens, Map<Integer, String> gained)
      throws IOException {
    json.writeStringField("tree", TreePicture.draw(TreeBuilder.bare(tree, tokens)).markup(false));
    List<Dependencies.Arc> arcs = tree.dependencies();
    if (!arcs.isEmpty()) {
      json.writeStringField("arcs", ArcPicture.draw(tokens, arcs).markup(false));
    }

    List<InputWord> words = sentence.words();
    json.writeArrayFieldStart("nodes");
    int number = 0;
    for (TreeNode node : tree.nodes()) {
      json.writeStartObject();
      json.writeStringField("difference", gained.getOrDefault(number++, ""));
      json.writeStringField("label", node.label());
      span(new Span(node.start(), node.end()));
      if (node.isWord()) {
        json.writeNumberField("offset", words.get(node.start()).begin());
      }
      json.writeStringField("features", tree.features(node));
      Rule rule = node.equals(tree.root()) ? null : tree.ruleOf(node);
      if (rule != null) {
        rule(rule);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
