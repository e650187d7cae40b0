package org.unilr.internal.cas;

import org.apache.uima.cas.CAS;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;

/**
 * Which annotations to write to a CAS, and of which types.
 *
 * @param names tells which earlier results in a CAS come from the same grammar
 */
record CasOutput(
    Settings settings,
    GrammarNames names,
    TypeMapping dependencyTypes,
    TypeMapping phraseTypes,
    TypeMapping tagTypes) {

  CasOutput(Settings settings, GrammarNames names) {
    this(
        settings,
        names,
        TypeMapping.ofRelations(settings.get(Setting.DEPENDENCY_MAPPING)),
        TypeMapping.ofPhrases(settings.get(Setting.CONSTITUENT_MAPPING)),
        TypeMapping.ofTags(settings.get(Setting.POS_MAPPING)));
  }

  boolean wants(Setting<Boolean> layer) {
    return settings.get(layer);
  }

  /** Returns the grammar's name as the user gave it. */
  String grammar() {
    return settings.get(Setting.GRAMMAR);
  }

  /** Tells whether a name in a CAS is one of this grammar's. */
  boolean isOwn(@Nullable String name) {
    return names.areSame(grammar(), name);
  }

  /** Reads the mappings of the layers that are written. */
  void configure(CAS cas, String language) {
    if (wants(Setting.WRITE_CONSTITUENTS)) {
      phraseTypes.configure(cas, language);
    }
    if (wants(Setting.WRITE_POS)) {
      tagTypes.configure(cas, language);
    }
    if (wants(Setting.WRITE_DEPENDENCIES) || wants(Setting.WRITE_ENHANCED)) {
      dependencyTypes.configure(cas, language);
    }
  }
}
