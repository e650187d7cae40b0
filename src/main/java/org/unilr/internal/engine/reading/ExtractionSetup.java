package org.unilr.internal.engine.reading;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.events.Examples;
import org.unilr.internal.interpret.facts.ValueReader;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/**
 * What facts, mentions and events depend on beside the grammar.
 *
 * @param values reads the values of roles, if the grammar names another for that
 * @param terms the vocabularies that mark mentions
 */
public record ExtractionSetup(
    @Nullable ValueReader values, Map<String, PhraseIndex> terms, Examples examples) {
  public ExtractionSetup with(String name, PhraseIndex vocabulary) {
    Map<String, PhraseIndex> changed = new TreeMap<>(terms);
    changed.put(name, vocabulary);
    return new ExtractionSetup(values, changed, examples);
  }

  public ExtractionSetup with(Examples newExamples) {
    return new ExtractionSetup(values, terms, newExamples);
  }
}
