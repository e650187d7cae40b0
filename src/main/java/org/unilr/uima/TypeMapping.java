package org.unilr.uima;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.resources.MappingProvider;
import org.jspecify.annotations.Nullable;

/** Maps labels to DKPro's subtypes. It reads the providers out once, because they are slow. */
final class TypeMapping {
  private static final String ANY_LABEL = "*";

  private final Function<String, List<MappingProvider>> providersByLanguage;
  private final String baseType;
  private final Map<String, Type> typeByLabel = new HashMap<>();
  private @Nullable Type otherwise;
  private @Nullable TypeSystem types;
  private String language = "";

  /** The first provider that knows more about a label than the base type decides. */
  TypeMapping(String baseType, Function<String, List<MappingProvider>> providersByLanguage) {
    this.baseType = baseType;
    this.providersByLanguage = providersByLanguage;
  }

  void configure(JCas jcas, String newLanguage) throws AnalysisEngineProcessException {
    TypeSystem system = jcas.getTypeSystem();
    if (system == types && language.equals(newLanguage)) {
      return;
    }
    List<MappingProvider> providers = providersByLanguage.apply(newLanguage);
    Type base = system.getType(baseType);
    typeByLabel.clear();
    for (MappingProvider provider : providers) {
      provider.configure(jcas.getCas());
      for (String label : provider.getResource() == null ? Set.<String>of() : provider.getTags()) {
        Type type = requireNonNullElse(system.getType(provider.getTagTypeName(label)), base);
        typeByLabel.merge(label, type, (first, later) -> first.equals(base) ? later : first);
      }
    }
    otherwise =
        requireNonNullElse(system.getType(providers.get(0).getTagTypeName(ANY_LABEL)), base);
    types = system;
    language = newLanguage;
  }

  Type typeOf(String label) {
    return requireNonNull(typeByLabel.getOrDefault(label, otherwise));
  }
}
