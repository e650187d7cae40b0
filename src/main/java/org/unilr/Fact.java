package org.unilr;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.facts.FoundFact;

/**
 * Who did what, and whether it holds. There is a fact for each verb, and for each adjective, noun
 * or preposition that is said of something. Immutable.
 */
public final class Fact {
  /** What the text commits to. */
  public enum Holds {
    /** It happened, or is so. */
    YES,
    /** It did not happen, or is not so. */
    NO,
    /** Neither: it is future, possible, wanted, ordered, asked, or under a condition. */
    OPEN
  }

  /** What sort of word the predicate is. */
  public enum Kind {
    /** A verb. */
    VERB,
    /** A noun that names an event. */
    NOUN,
    /** An adjective, a noun, an apposition or a participle that is said of something. */
    DESCRIPTION
  }

  /** What a rule asks of its act, however it is worded. */
  public enum Force {
    /** It must be done. */
    REQUIRED,
    /** It must not be done. */
    FORBIDDEN,
    /** It may be done. */
    PERMITTED,
    /** It need not be done. */
    WAIVED
  }

  /**
   * The phrase that a pronoun stands for, or the source of a report.
   *
   * @param text its words
   * @param sentence 0 for the pronoun's own sentence, and -1 for the one before
   * @param offsets where it is, counted as the offsets of that sentence's words are
   */
  public record Referent(String text, int sentence, Offsets offsets) {}

  /** A phrase in a role of a fact. */
  public static final class Role {
    private final FoundFact.Role role;
    private final Reading reading;

    private Role(FoundFact.Role role, Reading reading) {
      this.role = role;
      this.reading = reading;
    }

    /** Returns a name such as {@code agent}, {@code theme} or {@code content}, or a preposition. */
    public String name() {
      return role.name();
    }

    /** Returns the words of the phrase, also if they stand in another clause. */
    public String text() {
      return reading.textOf(role.span());
    }

    /** Returns where the phrase is. */
    public Offsets offsets() {
      return reading.offsetsOf(role.span());
    }

    /** Returns the probability, among the sentence's parses, of the link to the predicate. */
    public double confidence() {
      return role.confidence();
    }

    /** Returns a number, an amount, a date or a time, in the classes of {@link Reading#value}. */
    public Optional<Object> value() {
      return Reading.publicValue(role.value());
    }

    /**
     * Returns what a pronoun, a short name or a description stands for, unless that is in doubt.
     */
    public Optional<Referent> referent() {
      return published(role.referent());
    }

    /** Returns its mention, or the members of its list. A clause has none. */
    public List<Mention> mentions() {
      return reading.mentionsOf(role);
    }

    /** Returns the place, in the list of facts, of the one that its clause gives. */
    public OptionalInt fact() {
      return role.fact() == null ? OptionalInt.empty() : OptionalInt.of(role.fact());
    }

    @Override
    public String toString() {
      return name() + "=" + text();
    }
  }

  private final FoundFact fact;
  private final Reading reading;

  Fact(FoundFact fact, Reading reading) {
    this.fact = fact;
    this.reading = reading;
  }

  /** Returns the lemma, with a verb's particle: {@code take_over}. */
  public String predicate() {
    return fact.predicate();
  }

  /** Returns the predicate's word. */
  public String text() {
    return reading.textOf(fact.span());
  }

  /** Returns where the predicate's word is. */
  public Offsets offsets() {
    return reading.offsetsOf(fact.span());
  }

  /**
   * Returns whether it holds. What someone has said keeps the value that it has for that speaker.
   */
  public Holds holds() {
    return Holds.valueOf(fact.holds().name());
  }

  /** Returns what stands above it, outermost first: {@code not}, a modal, {@code if}, or a verb. */
  public List<String> under() {
    return fact.under();
  }

  /** Returns the roles that have words. */
  public List<Role> roles() {
    return fact.roles().stream().map(role -> new Role(role, reading)).toList();
  }

  /** Returns the first role of a name. */
  public Optional<Role> role(String name) {
    return roles().stream().filter(role -> role.name().equals(name)).findFirst();
  }

  /** Returns what sort of word the predicate is. */
  public Kind kind() {
    return Kind.valueOf(fact.kind().name());
  }

  /** Returns the probability that every role is right, with its extent. */
  public double confidence() {
    return fact.confidence();
  }

  /** Returns the force of a rule. */
  public Optional<Force> force() {
    return Optional.ofNullable(fact.force()).map(force -> Force.valueOf(force.name()));
  }

  /** Returns who says so, if that is not the writer. */
  public Optional<Referent> source() {
    return published(fact.source());
  }

  static Optional<Referent> published(FoundFact.@Nullable Referent phrase) {
    return Optional.ofNullable(phrase)
        .map(it -> new Referent(it.text(), it.sentence(), new Offsets(it.begin(), it.end())));
  }

  /** Writes it as suites do: {@code open(may) acquire(agent=It [IBM], theme=Sun)}. */
  @Override
  public String toString() {
    return fact.describe(reading::textOf);
  }
}
