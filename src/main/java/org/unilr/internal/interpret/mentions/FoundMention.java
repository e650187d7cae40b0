package org.unilr.internal.interpret.mentions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;

/**
 * A noun phrase with all that is known of it.
 *
 * @param cue the word that makes it anything but present
 * @param type that of its name, the kind of its value, or the name of a vocabulary
 */
public record FoundMention(
    NounPhrase phrase,
    Status status,
    @Nullable Span cue,
    @Nullable String type,
    @Nullable Object value,
    @Nullable Entity referent) {
  public Span span() {
    return phrase.span();
  }

  FoundMention typed(String newType, @Nullable Object newValue) {
    return new FoundMention(phrase, status, cue, newType, newValue, referent);
  }

  public FoundMention referringTo(@Nullable Entity entity) {
    boolean isShortName = type == null && entity != null && phrase.name() != null;
    return new FoundMention(
        phrase, status, cue, isShortName ? requireNonNull(entity).type() : type, value, entity);
  }

  /** Returns the places of the mentions that some words consist of: one, or a list's members. */
  public static List<Integer> within(Span words, List<FoundMention> all) {
    List<Integer> places = new ArrayList<>();
    int covered = 0;
    for (int place = 0; place < all.size(); place++) {
      NounPhrase phrase = all.get(place).phrase;
      if (!phrase.isList()
          && words.overlaps(phrase.head())
          && phrase.span().start() >= covered
          && !phrase.modifiesNounIn(words)) {
        places.add(place);
        covered = phrase.span().end();
      }
    }
    // A phrase far into the words is only a part of them. "No" and "both" may come before the
    // first.
    return places.isEmpty() || all.get(places.get(0)).span().start() > words.start() + 2
        ? List.of()
        : places;
  }
}
