import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.unilr.type.SemanticForm;

/** Runs the descriptor of the whole pipeline on a text, and prints its meaning. */
public final class RunPipeline {
  private RunPipeline() {}

  public static void main(String[] arguments) throws Exception {
    AnalysisEngine engine =
        AnalysisEngineFactory.createEngine("org.unilr.descriptors.UniLrPipeline");
    JCas jcas = engine.newJCas();
    jcas.setDocumentLanguage("en");
    jcas.setDocumentText(arguments[0]);
    engine.process(jcas);
    System.out.println(JCasUtil.selectSingle(jcas, SemanticForm.class).getValue());
  }
}
