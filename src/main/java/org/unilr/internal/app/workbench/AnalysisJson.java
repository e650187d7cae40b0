package org.unilr.internal.app.workbench;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.drawing.ArcPicture;
import org.unilr.internal.app.drawing.DrawnTree;
import org.unilr.internal.app.drawing.TreePicture;
import org.unilr.internal.app.format.Json;
import org.unilr.internal.app.format.ReadingDifferences;
import org.unilr.internal.app.format.ResultJson;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.diagnose.explanation.Clash;
import org.unilr.internal.diagnose.explanation.Explanation;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.parts.DocumentContext;
import org.unilr.internal.engine.parts.PartMaker;
import org.unilr.internal.engine.parts.Shapes;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.FullReading;
import org.unilr.internal.engine.reading.ParseTree;
import org.unilr.internal.engine.reading.PennPrinter;
import org.unilr.internal.engine.reading.Readings;
import org.unilr.internal.engine.reading.TreeNode;
import org.unilr.internal.grammar.notation.ug.UgWriter;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.support.text.InputWord;

/** Writes all that the page shows of one sentence and one of its readings. */
record AnalysisJson(
    JsonGenerator json, SentenceText sentence, Context context, CompiledGrammar grammar) {
  /** A sentence of some length, after the best reading of the one before. */
  record Context(int end, @Nullable FullReading previous) implements DocumentContext {
    @Override
    public int begin() {
      return 0;
    }
  }

  void write(Analysis analysis, Explanation why, int rank) throws IOException {
    List<String> tokens = sentence.tokens();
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
    Readings readings = analysis.readings();
    if (readings != null) {
      List<FullReading> best = readings.best(rank + 2);
      int shown = Math.min(rank, best.size() - 1);
      json.writeNumberField("rank", shown);
      json.writeBooleanField("hasNext", shown + 1 < best.size());
      json.writeFieldName("reading");
      PartMaker.Source source =
          new PartMaker.Source(best.get(shown), analysis.corrections(), tokens::get);
      new ResultJson(json, sentence.text(), 0).part(PartMaker.make(source, wanted(), context));
      ReadingDifferences.Change change =
          ReadingDifferences.between(best.get(0).tree(), best.get(shown).tree(), sentence.words());
      json.writeStringField("bestMeaning", best.get(0).semantics());
      Json.strings(json, "lost", List.copyOf(change.lost().values()));
      pictures(best.get(shown).tree(), tokens, change.gained());
    }
  }

  /** An application of a grammar with intents reads those, and not facts. */
  private PartMaker.Wanted wanted() {
    return new PartMaker.Wanted(
        Set.of(grammar.hasIntents() ? Shapes.INTENTS : Shapes.FACTS, Shapes.CORRECTIONS),
        false,
        false);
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
    json.writeStringField(
        "tree",
        TreePicture.draw(
                new DrawnTree(new PennPrinter(tree, tokens::get, true).print(tree.root()), tokens))
            .markup(false));
    List<Dependencies.Arc> arcs = tree.dependencies();
    if (!arcs.isEmpty()) {
      json.writeStringField(
          "arcs",
          ArcPicture.draw(
                  tokens,
                  arcs.stream().map(Dependencies.Arc::head).toList(),
                  arcs.stream().map(Dependencies.Arc::label).toList())
              .markup(false));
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
