package org.unilr.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.testing.Documents;
import org.unilr.type.ParseOutcome;
import org.unilr.uima.UniLrParser;

/** Times a uimaFIT pipeline in a JVM without options, in the way that the launcher is timed. */
public final class OwnJvm {

  private static final String ALL_LAYERS = "all";

  private OwnJvm() {}

  static void run() throws Exception {
    Benchmarks.header(
        "grammar", "launcher, ms", "uimaFIT, the same output", "uimaFIT, every default layer");
    for (Workload work : Workload.values()) {
      row(work.title, work.grammar, work.sentences());
    }
    row("english, on air travel", "english", AtisWork.sentences("dev"));
  }

  private static void row(String title, String grammar, List<String> sentences) throws Exception {
    double[] best =
        Benchmarks.bestInTurns(
            List.of(
                () -> PeerRace.millis(Commands.parse(grammar, "--threads", "1"), sentences),
                () -> PeerRace.millis(command(grammar, "few"), sentences),
                () -> PeerRace.millis(command(grammar, ALL_LAYERS), sentences)));
    Benchmarks.row(title, best[0], best[1], best[2]);
  }

  private static List<String> command(String grammar, String layers) {
    return List.of(
        "java",
        "-cp",
        System.getProperty("java.class.path"),
        OwnJvm.class.getName(),
        grammar,
        layers);
  }

  /** Makes a document of the lines that have arrived, and prints each one's status. */
  public static void main(String[] arguments) throws Exception {
    List<Object> parameters =
        new ArrayList<>(List.of(UniLrParser.PARAM_MODEL_LOCATION, arguments[0]));
    if (!arguments[1].equals(ALL_LAYERS)) {
      Settings.DEFAULT
          .withoutExtraAnnotations()
          .with(Setting.WRITE_CONSTITUENTS, false)
          .parameters()
          .forEach((name, value) -> Collections.addAll(parameters, name, value));
    }
    AnalysisEngine engine =
        AnalysisEngineFactory.createEngine(UniLrParser.class, parameters.toArray());
    JCas jcas = engine.newJCas();
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      StringBuilder text = new StringBuilder(line);
      while (input.ready()) {
        text.append('\n').append(input.readLine());
      }
      jcas.reset();
      engine.process(Documents.fill(jcas, text.toString()));
      StringBuilder answers = new StringBuilder();
      JCasUtil.select(jcas, ParseOutcome.class)
          .forEach(outcome -> answers.append(outcome.getStatus()).append('\n'));
      System.out.print(answers);
      System.out.flush();
    }
  }
}
