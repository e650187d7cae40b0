package org.unilr.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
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
        new TypeMapping(Dependency.class, settings.get(Setting.DEPENDENCY_MAPPING)),
        new TypeMapping(Constituent.class, settings.get(Setting.CONSTITUENT_MAPPING)),
        new TypeMapping(POS.class, settings.get(Setting.POS_MAPPING)));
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

  /** As in the Penn Treebank, NP-SBJ is an NP with the function SBJ. */
  String categoryOf(String label) {
    int dash = phraseTypes.knows(label) ? -1 : label.indexOf('-');
    return dash > 0 && phraseTypes.knows(label.substring(0, dash))
        ? label.substring(0, dash)
        : label;
  }

  /** Returns the one of a word's two tags that is the value of its {@code POS}. */
  String valueOf(String universal, String treebankTag) {
    return wants(Setting.PENN_TAGS) && !treebankTag.isEmpty() ? treebankTag : universal;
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
