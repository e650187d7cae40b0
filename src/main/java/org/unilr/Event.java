package org.unilr;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.unilr.internal.interpret.events.FoundEvent;

/** A match of one of a parser's {@linkplain Parser#withExamples examples}. Immutable. */
public final class Event {
  private final FoundEvent event;
  private final Reading reading;

  Event(FoundEvent event, Reading reading) {
    this.event = event;
    this.reading = reading;
  }

  /** Returns the name that its example gives it. */
  public String name() {
    return event.name();
  }

  /** Returns whether it holds. */
  public Fact.Holds holds() {
    return Fact.Holds.valueOf(event.holds().name());
  }

  /**
   * Returns what a table shows for each filled place: a value, or else a name, or else the words.
   */
  public Map<String, String> cells() {
    Map<String, String> cells = new LinkedHashMap<>();
    event.places().forEach(place -> cells.put(place.name(), place.cell()));
    return Collections.unmodifiableMap(cells);
  }

  /** Returns the mention in a place, unless that is empty or a clause. */
  public Optional<Mention> mention(String place) {
    return event.places().stream()
        .filter(it -> it.name().equals(place))
        .findFirst()
        .map(FoundEvent.Filler::mention)
        .map(reading.mentions()::get);
  }

  /**
   * Returns its fact, which has the force, the source and the confidence. An example that is one
   * place alone matches none.
   */
  public Optional<Fact> fact() {
    return Optional.ofNullable(event.fact()).map(reading.facts()::get);
  }

  @Override
  public String toString() {
    return event.holds().written() + " " + name() + cells();
  }
}
