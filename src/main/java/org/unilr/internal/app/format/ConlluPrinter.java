package org.unilr.internal.app.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.parser.ranking.Dependencies;
import org.unilr.internal.tools.conllu.ConlluLine;
import org.unilr.internal.tools.conllu.ConlluSentence;
import org.unilr.internal.tools.conllu.ConlluWriter;
import org.unilr.type.ParseOutcome;

/** The {@code conllu} format: the best reading's dependencies, with the outcome in comments. */
final class ConlluPrinter implements Printer {
  @Override
  public void print(SentenceText sentence, ParseOutcome outcome, ByteArrayOutputStream out) {
    // The format has no sentences without words.
    if (sentence.tokenCount() == 0) {
      return;
    }
    List<Token> tokens =
        JCasUtil.selectCovered(Token.class, outcome).stream()
            .filter(token -> !token.getText().isEmpty())
            .toList();
    ConlluSentence input = sentence.treebankEntry();
    ConlluWriter.Result result =
        new ConlluWriter.Result(
            outcome.getStatus(),
            orEmpty(outcome.getMessage()),
            outcome.getReadings().isEmpty() ? "" : orEmpty(outcome.getReadings(0).getSemantics()),
            tokens.stream().map(token -> orEmpty(token.getLemmaValue())).toList(),
            tokens.stream().map(token -> orEmpty(token.getPosValue())).toList(),
            arcs(outcome, tokens));
    out.writeBytes(
        ConlluWriter.write(input != null ? input : bare(tokens), sentence.number(), result)
            .getBytes(UTF_8));
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }

  private static ConlluSentence bare(List<Token> tokens) {
    List<ConlluLine> lines = new ArrayList<>(tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      boolean joined =
          i + 1 < tokens.size() && tokens.get(i + 1).getBegin() == tokens.get(i).getEnd();
      lines.add(ConlluLine.word(i + 1, tokens.get(i).getText(), !joined));
    }
    return new ConlluSentence(List.of(), lines, "");
  }

  private static List<Dependencies.Arc> arcs(ParseOutcome outcome, List<Token> tokens) {
    Map<Token, Integer> positionByToken = new HashMap<>();
    tokens.forEach(token -> positionByToken.put(token, positionByToken.size()));
    List<Dependencies.Arc> arcs = new ArrayList<>(tokens.size());
    for (Annotation written : outcome.getAnnotations()) {
      if (written instanceof Dependency arc) {
        boolean isRoot = arc.getGovernor().equals(arc.getDependent());
        arcs.add(
            new Dependencies.Arc(
                isRoot ? Dependencies.ROOT : requireNonNull(positionByToken.get(arc.getGovernor())),
                arc.getDependencyType()));
      }
    }
    return arcs;
  }
}
