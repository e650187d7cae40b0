package org.unilr.internal.app.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.model.network.Tag;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.support.text.Language;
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
            tags(tokens),
            arcs(outcome, tokens, DependencyFlavor.BASIC).stream().flatMap(List::stream).toList(),
            arcs(outcome, tokens, DependencyFlavor.ENHANCED));
    out.writeBytes(
        ConlluWriter.write(input != null ? input : bare(tokens), sentence.number(), result)
            .getBytes(UTF_8));
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }

  private static List<Tag> tags(List<Token> tokens) {
    List<Tag> tags = new ArrayList<>(tokens.size());
    // "SYM" is a tag of both kinds, so the other words must tell whether the sentence has two.
    boolean hasTwoKinds =
        tokens.stream().anyMatch(token -> !ConlluLine.isUniversal(orEmpty(token.getPosValue())));
    for (Token token : tokens) {
      String value = orEmpty(token.getPosValue());
      String coarse = token.getPos() == null ? "" : orEmpty(token.getPos().getCoarseValue());
      boolean isOwn = !ConlluLine.isUniversal(value) || (hasTwoKinds && value.equals("SYM"));
      tags.add(
          new Tag(
              !isOwn ? value : ConlluLine.isUniversal(coarse) ? coarse : "X",
              isOwn ? value : "",
              token.getMorph() == null ? "" : orEmpty(token.getMorph().getValue())));
    }
    return tags;
  }

  /** A word and its clitics are one token of several words, as in "don't". */
  private static ConlluSentence bare(List<Token> tokens) {
    List<ConlluLine> lines = new ArrayList<>(tokens.size());
    int end;
    for (int first = 0; first < tokens.size(); first = end) {
      StringBuilder form = new StringBuilder(tokens.get(first).getText());
      for (end = first + 1;
          touches(tokens, end)
              && Language.ENGLISH.affixes().isCliticOf(form.toString(), tokens.get(end).getText());
          end++) {
        form.append(tokens.get(end).getText());
      }
      if (end > first + 1) {
        lines.add(ConlluLine.token(first + 1, end, form.toString(), !touches(tokens, end)));
      }
      for (int word = first; word < end; word++) {
        lines.add(
            ConlluLine.word(
                word + 1, tokens.get(word).getText(), end > first + 1 || !touches(tokens, end)));
      }
    }
    return new ConlluSentence(List.of(), lines, "");
  }

  private static boolean touches(List<Token> tokens, int next) {
    return next < tokens.size() && tokens.get(next).getBegin() == tokens.get(next - 1).getEnd();
  }

  /** Returns the arcs of each token. */
  private static List<List<Dependencies.Arc>> arcs(
      ParseOutcome outcome, List<Token> tokens, String flavor) {
    Map<Token, Integer> positionByToken = new HashMap<>();
    List<List<Dependencies.Arc>> arcs = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      positionByToken.put(token, arcs.size());
      arcs.add(new ArrayList<>(1));
    }
    for (Annotation written : outcome.getAnnotations()) {
      if (written instanceof Dependency arc && flavor.equals(arc.getFlavor())) {
        boolean isRoot = arc.getGovernor().equals(arc.getDependent());
        arcs.get(requireNonNull(positionByToken.get(arc.getDependent())))
            .add(
                new Dependencies.Arc(
                    isRoot
                        ? Dependencies.ROOT
                        : requireNonNull(positionByToken.get(arc.getGovernor())),
                    arc.getDependencyType()));
      }
    }
    return arcs;
  }
}
