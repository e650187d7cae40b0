package org.unilr.internal.cas;

import static java.util.Objects.requireNonNull;
import static org.dkpro.core.api.resources.MappingProviderFactory.createConstituentMappingProvider;
import static org.dkpro.core.api.resources.MappingProviderFactory.createDependencyMappingProvider;
import static org.dkpro.core.api.resources.MappingProviderFactory.createPosMappingProvider;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.jcas.tcas.Annotation;
import org.dkpro.core.api.resources.MappingProvider;
import org.jspecify.annotations.Nullable;

/** Maps labels to DKPro's subtypes. It reads the providers out once, because they are slow. */
final class TypeMapping {
  private static final String ANY_LABEL = "*";
  private static final String UNIVERSAL_RELATIONS = "classpath:/org/unilr/uima/ud2-dependency.map";

  /** DKPro looks for mappings with the class loader of an object that it is given. */
  private static final Object OWNER = new Object() {};

  private final Class<? extends Annotation> baseType;
  private final String ownLocation;
  private final Map<String, Type> typeByLabel = new HashMap<>();
  private @Nullable Type otherwise;
  private @Nullable TypeSystem types;
  private String language = "";
  private int version;

  /**
   * Makes the mapping of one layer.
   *
   * @param baseType {@link Dependency}, {@link Constituent} or {@link POS}
   * @param ownLocation that of the user's own mapping, or empty
   */
  TypeMapping(Class<? extends Annotation> baseType, String ownLocation) {
    this.baseType = baseType;
    this.ownLocation = ownLocation;
  }

  /** The first provider that knows more about a label than the base type decides. */
  private List<MappingProvider> providers(String code) {
    String own = isUsers() ? ownLocation : null;
    if (baseType == Dependency.class) {
      String location = isUsers() ? ownLocation : UNIVERSAL_RELATIONS;
      return List.of(createDependencyMappingProvider(OWNER, location, "universal", code));
    }
    if (baseType == Constituent.class) {
      return List.of(createConstituentMappingProvider(OWNER, own, "ptb", code));
    }
    return List.of(
        createPosMappingProvider(OWNER, own, "ptb", code),
        createPosMappingProvider(OWNER, own, "ud", code));
  }

  /**
   * Tells whether the user has given a mapping that can be read before a document says its
   * language.
   */
  boolean canBeChecked(boolean knowsLanguage) {
    return isUsers() && (knowsLanguage || !ownLocation.contains("${language}"));
  }

  /** Reads the mapping for a language code such as {@code en-US}, or says what is wrong with it. */
  void configure(CAS cas, String code) {
    TypeSystem system = cas.getTypeSystem();
    if (system == types && language.equals(code)) {
      return;
    }
    String general = code.split("[-_]", 2)[0].toLowerCase(Locale.ROOT);
    // DKPro has no mappings for regions, but a user may.
    boolean regional = isUsers() && !general.equals(code) && exists(providers(code), cas);
    List<MappingProvider> providers = providers(regional ? code : general);
    if (!exists(providers, cas) && isUsers()) {
      throw new IllegalArgumentException("cannot read the mapping " + ownLocation);
    }
    Type base = system.getType(baseType.getName());
    typeByLabel.clear();
    for (MappingProvider provider : providers) {
      for (String label : provider.getResource() == null ? Set.<String>of() : provider.getTags()) {
        typeByLabel.merge(
            label,
            type(provider, label, system),
            (first, later) -> first.equals(base) ? later : first);
      }
    }
    otherwise = typeByLabel.getOrDefault(ANY_LABEL, base);
    types = system;
    version++;
    language = code;
  }

  private static boolean exists(List<MappingProvider> providers, CAS cas) {
    try {
      for (MappingProvider provider : providers) {
        provider.configure(cas);
      }
      return providers.get(0).getResource() != null;
    } catch (AnalysisEngineProcessException e) {
      return false;
    }
  }

  private Type type(MappingProvider provider, String label, TypeSystem system) {
    Type base = system.getType(baseType.getName());
    String name = provider.getTagTypeName(label);
    Type type = system.getType(name);
    if (type != null && system.subsumes(base, type)) {
      return type;
    }
    if (ownLocation.isEmpty()) {
      return base;
    }
    String problem =
        type == null
            ? "is not defined; check its spelling, or add it to the parser's type system"
            : "is no kind of " + baseType.getSimpleName();
    throw new IllegalArgumentException(
        "the mapping %s gives '%s' the type %s, which %s"
            .formatted(ownLocation, label, name, problem));
  }

  boolean isUsers() {
    return !ownLocation.isEmpty();
  }

  boolean knows(String label) {
    return typeByLabel.containsKey(label);
  }

  /** A label that is not listed, such as {@code advcl:relcl}, goes by what precedes its colon. */
  Type typeOf(String label) {
    Type type = typeByLabel.get(label);
    int colon = type == null ? label.indexOf(':') : -1;
    return colon > 0
        ? typeOf(label.substring(0, colon))
        : requireNonNull(type != null ? type : otherwise);
  }

  /** Counts how often the mapping has been read. */
  int version() {
    return version;
  }
}
