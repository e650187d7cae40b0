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
import org.unilr.internal.interpret.intents.Dialogue;
import org.unilr.internal.interpret.values.TemporalContext;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/**
 * What a sentence is understood against, and what may change from one to the next.
 *
 * @param time the reference for dates such as "tomorrow", or null for the clock's
 */
public record Situation(
    Map<String, PhraseIndex> vocabularies,
    @Nullable ZonedDateTime time,
    Preference prefer,
    DateOrder dateOrder,
    Dialogue dialogue) {

  public static Situation of(Settings settings) {
    return new Situation(
        Map.of(),
        null,
        settings.get(Setting.PREFER),
        settings.get(Setting.DATE_ORDER),
        Dialogue.NONE);
  }

  public Situation with(String name, PhraseIndex vocabulary) {
    Map<String, PhraseIndex> changed = new TreeMap<>(vocabularies);
    changed.put(name, vocabulary);
    return new Situation(changed, time, prefer, dateOrder, dialogue);
  }

  public Situation at(ZonedDateTime moment) {
    return new Situation(vocabularies, moment, prefer, dateOrder, dialogue);
  }

  public Situation after(Dialogue earlier) {
    return new Situation(vocabularies, time, prefer, dateOrder, earlier);
  }

  TemporalContext temporalContext(Language language) {
    return new TemporalContext(
        time != null ? time : ZonedDateTime.now(ZoneId.systemDefault()).withNano(0),
        prefer == Preference.PAST,
        dateOrder == DateOrder.AUTO
            ? language.has(Language.Kind.DATE_ORDER, "dmy")
            : dateOrder == DateOrder.DMY,
        language);
  }
}
