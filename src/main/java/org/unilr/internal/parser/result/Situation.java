package org.unilr.internal.parser.result;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/**
 * What a sentence is understood against, and what may change from one to the next.
 *
 * @param time the reference for dates such as "tomorrow", or null for the clock's
 */
public record Situation(Map<String, PhraseIndex> vocabularies, @Nullable LocalDateTime time) {
  public static final Situation NONE = new Situation(Map.of(), null);

  public Situation with(String name, PhraseIndex vocabulary) {
    Map<String, PhraseIndex> changed = new TreeMap<>(vocabularies);
    changed.put(name, vocabulary);
    return new Situation(changed, time);
  }

  public Situation at(LocalDateTime moment) {
    return new Situation(vocabularies, moment);
  }

  LocalDateTime now() {
    return time != null ? time : LocalDateTime.now(ZoneId.systemDefault()).withNano(0);
  }
}
