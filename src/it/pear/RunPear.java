import java.io.File;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.pear.tools.PackageBrowser;
import org.apache.uima.pear.tools.PackageInstaller;
import org.apache.uima.resource.PearSpecifier;
import org.apache.uima.resource.metadata.impl.NameValuePair_impl;
import org.apache.uima.util.XMLInputSource;

/** Installs a PEAR in a folder, sets a parameter and prints a meaning, with nothing but UIMA. */
public final class RunPear {
  private RunPear() {}

  public static void main(String[] arguments) throws Exception {
    PackageBrowser pear =
        PackageInstaller.installPackage(new File(arguments[1]), new File(arguments[0]), true);
    XMLInputSource descriptor = new XMLInputSource(pear.getComponentPearDescPath());
    PearSpecifier specifier =
        (PearSpecifier) UIMAFramework.getXMLParser().parseResourceSpecifier(descriptor);
    specifier.setPearParameters(new NameValuePair_impl("writeFeatures", true));
    AnalysisEngine engine = UIMAFramework.produceAnalysisEngine(specifier);
    CAS cas = engine.newCAS();
    cas.setDocumentText("What does John seek?");
    engine.process(cas);
    Type form = cas.getTypeSystem().getType("org.unilr.type.SemanticForm");
    cas.getAnnotationIndex(form)
        .forEach(
            found -> System.out.println(found.getStringValue(form.getFeatureByBaseName("value"))));
    Type features = cas.getTypeSystem().getType("org.unilr.type.PhraseFeatures");
    System.out.println("has features: " + (cas.getAnnotationIndex(features).size() > 0));
  }
}
