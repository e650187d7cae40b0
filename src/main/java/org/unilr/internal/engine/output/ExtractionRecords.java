package org.unilr.internal.engine.output;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.events.FoundEvent;
import org.unilr.internal.interpret.extraction.Extraction;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.interpret.mentions.Entity;
import org.unilr.internal.interpret.mentions.FoundMention;
import org.unilr.internal.result.ReadingResult;
import org.unilr.internal.result.ReadingResult.Event;
import org.unilr.internal.result.ReadingResult.EventPlace;
import org.unilr.internal.result.ReadingResult.Fact;
import org.unilr.internal.result.ReadingResult.Mention;
import org.unilr.internal.result.ReadingResult.Referent;
import org.unilr.internal.result.ReadingResult.Role;
import org.unilr.internal.result.ReadingResult.TextSpan;
import org.unilr.internal.result.TypedValue;

/** Builds the records of a reading's facts, mentions and events. */
final class ExtractionRecords {
  private final Function<Span, TextSpan> texts;
  private final boolean withFacts;
  private final boolean withMentions;
  private final boolean withEvents;

  ExtractionRecords(Function<Span, TextSpan> texts, Settings settings) {
    this.texts = texts;
    withFacts = settings.get(Setting.WRITE_FACTS);
    withMentions = settings.get(Setting.WRITE_MENTIONS);
    withEvents = !settings.get(Setting.EVENTS).isEmpty();
  }

  /** A reading without a meaning gets empty lists. */
  ReadingResult addedTo(ReadingResult result, @Nullable Extraction found) {
    if (found == null) {
      return result.withExtracted(
          withFacts ? List.of() : null,
          withMentions ? List.of() : null,
          withEvents ? List.of() : null);
    }
    return result.withExtracted(
        withFacts ? found.facts().stream().map(fact -> fact(fact, found)).toList() : null,
        withMentions ? found.mentions().stream().map(this::mention).toList() : null,
        withEvents
            ? found.events().stream().map(event -> event(event, found.facts())).toList()
            : null);
  }

  private Fact fact(FoundFact fact, Extraction found) {
    return new Fact(
        fact.predicate(),
        texts.apply(fact.span()),
        fact.holds().written(),
        fact.under(),
        fact.roles().stream().map(role -> role(role, found)).toList(),
        fact.kind().written(),
        fact.confidence(),
        force(fact),
        referent(fact.source()));
  }

  private Role role(FoundFact.Role role, Extraction found) {
    return new Role(
        role.name(),
        texts.apply(role.span()),
        role.confidence(),
        TypedValue.of(role.value()),
        referent(role.referent()),
        role.fact(),
        withMentions ? found.mentionsOf(role) : null);
  }

  private Mention mention(FoundMention mention) {
    Entity entity = mention.referent();
    return new Mention(
        texts.apply(mention.span()),
        texts.apply(mention.phrase().head()),
        mention.status().written(),
        text(mention.cue()),
        text(mention.phrase().name()),
        mention.type(),
        TypedValue.of(mention.value()),
        entity == null ? null : referent(entity.words()));
  }

  private Event event(FoundEvent event, List<FoundFact> facts) {
    List<EventPlace> places =
        event.places().stream()
            .map(
                it ->
                    new EventPlace(
                        it.name(),
                        texts.apply(it.span()),
                        it.cell(),
                        withMentions ? it.mention() : null))
            .toList();
    TextSpan words = texts.apply(event.span());
    if (event.fact() == null) {
      return new Event(
          event.name(), words, event.holds().written(), places, List.of(), null, null, null);
    }
    FoundFact fact = facts.get(event.fact());
    return new Event(
        event.name(),
        words,
        event.holds().written(),
        places,
        fact.under(),
        force(fact),
        referent(fact.source()),
        fact.confidence());
  }

  private @Nullable TextSpan text(@Nullable Span words) {
    return words == null ? null : texts.apply(words);
  }

  private static @Nullable String force(FoundFact fact) {
    return fact.force() == null ? null : fact.force().written();
  }

  private static @Nullable Referent referent(FoundFact.@Nullable Referent own) {
    return own == null
        ? null
        : new Referent(own.text(), own.sentence(), own.sentenceBegin(), own.begin(), own.end());
  }
}
