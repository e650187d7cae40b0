package org.unilr.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.uima.fit.util.JCasUtil;
import org.jspecify.annotations.Nullable;
import org.unilr.Reading;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.support.text.Words;
import org.unilr.type.ParseOutcome;

/** The {@code conllu} format: the best reading's dependencies, with the outcome in comments. */
final class ConlluPrinter implements Printer {
  private static final Set<String> UNIVERSAL_TAGS =
      Set.copyOf(
          Words.split(
              "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"));
  private static final Pattern UNSAFE = Pattern.compile("[\\t-\\r\\x1C-\\x1F\\x85\\u2028\\u2029]");

  @Override
  public void print(SentenceText sentence, ParseOutcome outcome, ByteArrayOutputStream out) {
    // The format has no sentences without words.
    if (sentence.tokenCount() == 0) {
      return;
    }
    StringBuilder text = new StringBuilder();
    comment("text", sentence.text().strip(), text);
    comment("status", outcome.getStatus(), text);
    comment("message", outcome.getMessage(), text);
    comment(
        "semantics",
        outcome.getReadings().isEmpty() ? null : outcome.getReadings(0).getSemantics(),
        text);
    List<Token> tokens =
        JCasUtil.selectCovered(Token.class, outcome).stream()
            .filter(token -> !token.getText().isEmpty())
            .toList();
    List<Reading.Arc> arcs = arcs(outcome);
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      String tag = field(token.getPosValue());
      boolean joined = i + 1 < tokens.size() && tokens.get(i + 1).getBegin() == token.getEnd();
      text.append(
              String.join(
                  "\t",
                  "" + (i + 1),
                  field(token.getText()),
                  field(token.getLemmaValue()),
                  UNIVERSAL_TAGS.contains(tag) ? tag : "_",
                  UNIVERSAL_TAGS.contains(tag) ? "_" : tag,
                  "_",
                  arcs.isEmpty() ? "_" : "" + (arcs.get(i).head() + 1),
                  arcs.isEmpty() ? "_" : field(arcs.get(i).label()),
                  "_",
                  joined ? "SpaceAfter=No" : "_"))
          .append('\n');
    }
    out.writeBytes(text.append('\n').toString().getBytes(UTF_8));
  }

  /** Returns an arc for each token, or none if the sentence has no dependencies. */
  static List<Reading.Arc> arcs(ParseOutcome outcome) {
    List<Dependency> dependencies =
        outcome.getAnnotations().stream()
            .filter(Dependency.class::isInstance)
            .map(Dependency.class::cast)
            .toList();
    Map<Token, Integer> positionByToken = new HashMap<>();
    dependencies.forEach(
        dependency -> positionByToken.put(dependency.getDependent(), positionByToken.size()));
    return dependencies.stream()
        .map(
            dependency ->
                new Reading.Arc(
                    dependency.getGovernor().equals(dependency.getDependent())
                        ? -1
                        : requireNonNull(positionByToken.get(dependency.getGovernor())),
                    dependency.getDependencyType()))
        .toList();
  }

  private static void comment(String key, @Nullable String value, StringBuilder text) {
    if (value != null) {
      text.append("# ").append(key).append(" = ").append(field(value)).append('\n');
    }
  }

  private static String field(@Nullable String text) {
    return text == null || text.isEmpty() ? "_" : UNSAFE.matcher(text).replaceAll(" ");
  }
}
