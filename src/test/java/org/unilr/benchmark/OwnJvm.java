package org.unilr.benchmark;

import java.io.IOException;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.unilr.type.ParseOutcome;
import java.util.regex.Pattern;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import org.unilr.uima.UniLrParser;

/** Times a uimaFIT engine with its default layers beside that of release 37e5774, in a JVM without options. */
public final class OwnJvm {
  private static final Pattern WORD = Pattern.compile("\\S+");

 private OwnJvm() {}

  static void run() throws Exception {
    Benchmarks.header("grammar", "37e5774, ms", "now", "times faster");
    for (Workload work : Workload.values()) {
      row(work.title, work.grammar, work.sentences());
    }
    row("english, on air travel", "english", AtisWork.sentences("dev"));
  }

  private static void row(String title, String grammar, List<String> sentences) throws Exception {
    String released = Benchmarks.release().resolve("target/launcher/lib") + "/*:target/test-classes";
    double[] best = Benchmarks.bestInTurns(List.of(() -> millis(released, grammar, sentences), () -> millis(System.getProperty("java.class.path"), grammar, sentences)));
    Benchmarks.row(title, best[0], best[1], best[0] / best[1]);
  }

  /** Each sentence is a document. They are those of the warm-up, which leaves the engine's own cost. */
  private static double millis(String classPath, String grammar, List<String> sentences) throws IOException {
    try (Conversation engine = new Conversation(List.of("java", "-cp", classPath, OwnJvm.class.getName(), grammar))) {
      engine.warmUp(sentences);
      return engine.millis(sentences) / sentences.size();
    }
  }

  /** Parses each line as a document, and prints its status. It uses only what both releases offer. */
  public static void main(String[] arguments) throws Exception {
    AnalysisEngine engine = AnalysisEngineFactory.createEngine(UniLrParser.class, UniLrParser.PARAM_MODEL_LOCATION, arguments[0]);
    JCas jcas = engine.newJCas();
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      jcas.reset();
      jcas.setDocumentText(line);
      new Sentence(jcas, 0, line.length()).addToIndexes();
      WORD.matcher(line).results().forEach(word -> new Token(jcas, word.start(), word.end()).addToIndexes());
      engine.process(jcas);
      System.out.println(JCasUtil.selectSingle(jcas, ParseOutcome.class).getStatus());
      System.out.flush();
    }
  }
}
