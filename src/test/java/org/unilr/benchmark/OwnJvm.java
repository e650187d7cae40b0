package org.unilr.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.unilr.type.ParseOutcome;
import org.unilr.uima.UniLrParser;

/**
 * Times a uimaFIT engine with its default layers beside that of release 37e5774, in a JVM without
 * options.
 */
public final class OwnJvm {
  private static final Pattern WORD = Pattern.compile("\\S+");

  private static final int TIMED_SENTENCES = 6000;

  private OwnJvm() {}

  static void run() throws Exception {
    Benchmarks.header("grammar", "37e5774, ms", "now", "times faster");
    for (Workload work : Workload.values()) {
      row(work.title, work.grammar, work.sentences());
    }
    row("english, on air travel", "english", AtisWork.sentences("dev"));
  }

  /** Both engines stay up and take many short turns, since a machine's speed drifts. */
  private static void row(String title, String grammar, List<String> sentences) throws IOException {
    // The libraries of the tests bring types of their own, which make each CAS dearer.
    String jars = "target/launcher/lib/*:target/test-classes";
    try (Conversation released = engine(Benchmarks.release() + "/" + jars, grammar);
        Conversation now = engine(jars, grammar)) {
      released.warmUp(sentences);
      now.warmUp(sentences);
      double before = Double.MAX_VALUE;
      double after = Double.MAX_VALUE;
      for (int timed = 0; timed < TIMED_SENTENCES; timed += sentences.size()) {
        before = Math.min(before, released.millis(sentences) / sentences.size());
        after = Math.min(after, now.millis(sentences) / sentences.size());
      }
      Benchmarks.row(title, before, after, before / after);
    }
  }

  private static Conversation engine(String classPath, String grammar) throws IOException {
    return new Conversation(List.of("java", "-cp", classPath, OwnJvm.class.getName(), grammar));
  }

  /**
   * Parses each line as a document, and prints its status. It uses only what both releases offer.
   */
  public static void main(String[] arguments) throws Exception {
    AnalysisEngine engine =
        AnalysisEngineFactory.createEngine(
            UniLrParser.class, UniLrParser.PARAM_MODEL_LOCATION, arguments[0]);
    JCas jcas = engine.newJCas();
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      jcas.reset();
      jcas.setDocumentText(line);
      new Sentence(jcas, 0, line.length()).addToIndexes();
      WORD.matcher(line)
          .results()
          .forEach(word -> new Token(jcas, word.start(), word.end()).addToIndexes());
      engine.process(jcas);
      System.out.println(JCasUtil.selectSingle(jcas, ParseOutcome.class).getStatus());
      System.out.flush();
    }
  }
}
