package org.unilr.internal.engine.reading;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.settings.DateOrder;
import org.unilr.internal.engine.settings.Preference;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.interpret.events.Examples;
import org.unilr.internal.interpret.facts.ValueReader;
import org.unilr.internal.interpret.intents.Dialogue;
import org.unilr.internal.interpret.values.TemporalContext;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/**
 * What the interpretation of a sentence depends on beside the grammar. It may change from one
 * sentence to the next.
 *
 * @param time the reference for dates such as "tomorrow", or null for the clock's
 * @param settings say how dates are read
 * @param dialogue the requests of the sentences before
 */
public record UtteranceContext(
    Map<String, PhraseIndex> vocabularies,
    @Nullable ZonedDateTime time,
    Settings settings,
    Dialogue dialogue,
    ExtractionSetup extraction) {

  public static UtteranceContext of(Settings settings, @Nullable ValueReader values) {
    return new UtteranceContext(
        Map.of(),
        null,
        settings,
        Dialogue.NONE,
        new ExtractionSetup(values, Map.of(), Examples.NONE));
  }

  public UtteranceContext with(String name, PhraseIndex vocabulary) {
    Map<String, PhraseIndex> changed = new TreeMap<>(vocabularies);
    changed.put(name, vocabulary);
    return new UtteranceContext(changed, time, settings, dialogue, extraction);
  }

  public UtteranceContext with(ExtractionSetup setup) {
    return new UtteranceContext(vocabularies, time, settings, dialogue, setup);
  }

  public UtteranceContext at(ZonedDateTime moment) {
    return new UtteranceContext(vocabularies, moment, settings, dialogue, extraction);
  }

  public UtteranceContext after(Dialogue earlier) {
    return new UtteranceContext(vocabularies, time, settings, earlier, extraction);
  }

  TemporalContext temporalContext(Language language) {
    DateOrder order = settings.get(Setting.DATE_ORDER);
    return new TemporalContext(
        time != null ? time : ZonedDateTime.now(ZoneId.systemDefault()).withNano(0),
        settings.get(Setting.PREFER) == Preference.PAST,
        order == DateOrder.AUTO
            ? language.has(Language.Kind.DATE_ORDER, "dmy")
            : order == DateOrder.DMY,
        language);
  }
}
