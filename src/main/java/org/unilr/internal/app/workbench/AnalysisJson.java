package org.unilr.internal.app.workbench;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.unilr.internal.app.drawing.ArcPicture;
import org.unilr.internal.app.drawing.DrawnTree;
import org.unilr.internal.app.drawing.TreePicture;
import org.unilr.internal.app.format.Json;
import org.unilr.internal.app.format.ResultJson;
import org.unilr.internal.grammar.notation.ug.UgWriter;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.parser.explain.Clash;
import org.unilr.internal.parser.explain.Explanation;
import org.unilr.internal.parser.parts.Neighbourhood;
import org.unilr.internal.parser.parts.PartMaker;
import org.unilr.internal.parser.parts.Shapes;
import org.unilr.internal.parser.ranking.Dependencies;
import org.unilr.internal.parser.result.Analysis;
import org.unilr.internal.parser.result.FullReading;
import org.unilr.internal.parser.result.ParseTree;
import org.unilr.internal.parser.result.PennPrinter;
import org.unilr.internal.parser.result.Readings;
import org.unilr.internal.parser.result.TreeNode;

/** Writes all that the page shows of one sentence and one of its readings. */
record AnalysisJson(JsonGenerator json, String text, List<String> tokens, Notation notation) {
  private static final PartMaker.Wanted WANTED =
      new PartMaker.Wanted(Set.of(Shapes.INTENTS, Shapes.CORRECTIONS), false, false);

  void write(Analysis analysis, Explanation why, int rank) throws IOException {
    Json.strings(json, "words", tokens);
    json.writeStringField("status", analysis.status());
    json.writeStringField("parses", analysis.count().toString());

    json.writeStringField("message", why.message());
    json.writeBooleanField("unfinished", why.isUnfinished());

    json.writeArrayFieldStart("marks");
    for (int i = 0; i < why.marks().size(); i++) {
      json.writeStartObject();
      span(analysis.wording().tokensOf(why.marks().get(i)));
      Clash clash = why.clash();
      json.writeStringField(
          "note",
          clash == null
              ? ""
              : clash.feature() + " = " + (i == 0 ? clash.wanted() : clash.found()).value());
      json.writeEndObject();
    }
    json.writeEndArray();
    Clash clash = why.clash();
    if (clash != null) {
      rule(clash.rule());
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
      new ResultJson(json, text, 0)
          .part(PartMaker.make(source, WANTED, new Neighbourhood.Alone(0, text.length())));
      pictures(best.get(shown).tree());
    }
  }

  private void span(Span span) throws IOException {
    json.writeNumberField("begin", span.start());
    json.writeNumberField("end", span.end());
  }

  private void rule(Rule rule) throws IOException {
    json.writeStringField("place", rule.place().fileAndLine());
    String written = rule.place().text();
    json.writeStringField("rule", written);
    if (notation == Notation.UG
        && (!written.contains("=>") || written.matches("(?s).*(@|\\beach\\b).*"))) {
      json.writeStringField("expanded", UgWriter.expanded(rule));
    }
  }

  /** Writes what only the page shows: the drawn trees, and the rule and features of each node. */
  private void pictures(ParseTree tree) throws IOException {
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

    json.writeArrayFieldStart("nodes");
    for (TreeNode node : tree.nodes()) {
      json.writeStartObject();
      json.writeStringField("label", node.label());
      span(new Span(node.start(), node.end()));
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
