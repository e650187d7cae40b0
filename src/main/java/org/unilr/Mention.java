package org.unilr;

import java.util.Optional;
import org.unilr.internal.interpret.mentions.FoundMention;

/** A noun phrase, a member of a list, a name or a pronoun. Immutable. */
public final class Mention {
  /** Whether the text says that there is such a thing. */
  public enum Status {
    /** There is. */
    PRESENT,
    /** There is none. */
    ABSENT,
    /** There may be. */
    POSSIBLE,
    /** It is only supposed, planned or a condition. */
    HYPOTHETICAL
  }

  private final FoundMention mention;
  private final Reading reading;

  Mention(FoundMention mention, Reading reading) {
    this.mention = mention;
    this.reading = reading;
  }

  /** Returns its words. */
  public String text() {
    return reading.textOf(mention.span());
  }

  /** Returns where it is. */
  public Offsets offsets() {
    return reading.offsetsOf(mention.span());
  }

  /** Returns where its main word is. */
  public Offsets head() {
    return reading.offsetsOf(mention.phrase().head());
  }

  /** Returns whether there is such a thing. */
  public Status status() {
    return Status.valueOf(mention.status().name());
  }

  /** Returns where the word is that makes it anything but present. */
  public Optional<Offsets> cue() {
    return Optional.ofNullable(mention.cue()).map(reading::offsetsOf);
  }

  /** Returns the name in it, without a title or an apposition. */
  public Optional<String> name() {
    return Optional.ofNullable(mention.phrase().name()).map(reading::textOf);
  }

  /**
   * Returns {@code person}, {@code organization} or {@code location}, the kind of its value, or the
   * name of a vocabulary.
   */
  public Optional<String> type() {
    return Optional.ofNullable(mention.type());
  }

  /** Returns its value, in the classes of {@link Reading#value}. */
  public Optional<Object> value() {
    return Reading.publicValue(mention.value());
  }

  /** Returns what it stands for, unless that is in doubt. */
  public Optional<Fact.Referent> referent() {
    return Optional.ofNullable(mention.referent())
        .flatMap(entity -> Fact.published(entity.words()));
  }

  @Override
  public String toString() {
    return mention.status().written() + " " + text();
  }
}
