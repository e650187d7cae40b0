package org.unilr.uima;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.resources.MappingProvider;
import org.jspecify.annotations.Nullable;

/** Maps labels to DKPro's subtypes, and remembers the answers, because the providers are slow. */
final class TypeMapping {
  private final Function<String, List<MappingProvider>> providersByLanguage;
  private final String baseType;
  private final Map<String, Type> typeByLabel = new HashMap<>();
  private List<MappingProvider> providers = List.of();
  private @Nullable TypeSystem types;
  private String language = "";

  /** The first provider that knows more about a label than the base type decides. */
  TypeMapping(String baseType, Function<String, List<MappingProvider>> providersByLanguage) {
    this.baseType = baseType;
    this.providersByLanguage = providersByLanguage;
  }

  void configure(JCas jcas, String newLanguage) throws AnalysisEngineProcessException {
    if (jcas.getTypeSystem() == types && language.equals(newLanguage)) {
      return;
    }
    providers = providersByLanguage.apply(newLanguage);
    for (MappingProvider provider : providers) {
      provider.configure(jcas.getCas());
    }
    typeByLabel.clear();
    types = jcas.getTypeSystem();
    language = newLanguage;
  }

  Type typeOf(String label) {
    return typeByLabel.computeIfAbsent(label, this::lookUp);
  }

  private Type lookUp(String label) {
    for (MappingProvider provider : providers) {
      Type type = requireNonNull(types).getType(provider.getTagTypeName(label));
      if (type != null && !type.getName().equals(baseType) && provider.getTags().contains(label)) {
        return type;
      }
    }
    Type fallback = requireNonNull(types).getType(providers.get(0).getTagTypeName(label));
    return fallback != null ? fallback : requireNonNull(types).getType(baseType);
  }
}
