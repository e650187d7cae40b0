package org.unilr.uima;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.unilr.Parser;
import org.unilr.internal.engine.parts.PartMaker;
import org.unilr.internal.engine.parts.Shapes;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;

/**
 * What to write to a CAS.
 *
 * @param grammar the grammar's name as the user gave it
 * @param isOwn tells whether a name in a CAS is one of that grammar's
 */
record CasOutput(
    String grammar,
    Predicate<@Nullable String> isOwn,
    boolean constituents,
    boolean pennTree,
    boolean features,
    boolean traces,
    boolean tags,
    boolean morphology,
    boolean dependencies,
    boolean enhanced,
    boolean predications,
    boolean messages,
    PartMaker.Wanted wanted,
    TypeMapping dependencyTypes,
    TypeMapping phraseTypes,
    TypeMapping tagTypes) {
  static CasOutput of(Settings settings, Parser parser, GrammarNames names, Object component) {
    String grammar = settings.get(Setting.GRAMMAR);
    return new CasOutput(
        grammar,
        stored -> names.areSame(grammar, stored),
        settings.get(Setting.WRITE_CONSTITUENTS),
        settings.get(Setting.WRITE_PENN_TREE),
        settings.get(Setting.WRITE_FEATURES),
        settings.get(Setting.WRITE_TRACES),
        settings.get(Setting.WRITE_POS),
        settings.get(Setting.WRITE_MORPH),
        settings.get(Setting.WRITE_DEPENDENCIES) && !parser.dependencyLabels().isEmpty(),
        settings.get(Setting.WRITE_ENHANCED),
        settings.get(Setting.WRITE_PREDICATIONS),
        settings.get(Setting.WRITE_MESSAGES),
        PartMaker.Wanted.of(settings, parser.hasIntents()),
        TypeMapping.ofRelations(component, settings.get(Setting.DEPENDENCY_MAPPING)),
        TypeMapping.ofPhrases(component, settings.get(Setting.CONSTITUENT_MAPPING)),
        TypeMapping.ofTags(component, settings.get(Setting.POS_MAPPING)));
  }

  boolean facts() {
    return wanted.fields().contains(Shapes.FACTS);
  }

  /** Returns the mappings of the layers that are written. */
  List<TypeMapping> mappings() {
    List<TypeMapping> used = new ArrayList<>();
    if (constituents) {
      used.add(phraseTypes);
    }
    if (tags) {
      used.add(tagTypes);
    }
    if (dependencies || enhanced) {
      used.add(dependencyTypes);
    }
    return used;
  }
}
