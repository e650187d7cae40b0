import java.io.File;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.pear.tools.PackageBrowser;
import org.apache.uima.pear.tools.PackageInstaller;
import org.apache.uima.util.XMLInputSource;

/** Installs a PEAR in a folder and prints a sentence's meaning, with nothing but UIMA. */
public final class RunPear {
  private RunPear() {}

  public static void main(String[] arguments) throws Exception {
    PackageBrowser pear =
        PackageInstaller.installPackage(new File(arguments[1]), new File(arguments[0]), true);
    XMLInputSource descriptor = new XMLInputSource(pear.getComponentPearDescPath());
    AnalysisEngine engine =
        UIMAFramework.produceAnalysisEngine(
            UIMAFramework.getXMLParser().parseResourceSpecifier(descriptor));
    CAS cas = engine.newCAS();
    cas.setDocumentText("What does John seek?");
    engine.process(cas);
    Type form = cas.getTypeSystem().getType("org.unilr.type.SemanticForm");
    cas.getAnnotationIndex(form)
        .forEach(
            found -> System.out.println(found.getStringValue(form.getFeatureByBaseName("value"))));
  }
}
