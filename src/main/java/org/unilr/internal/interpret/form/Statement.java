package org.unilr.internal.interpret.form;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.interpret.form.Proposition.Predication;

/** A predicate with its roles and its factuality. */
public record Statement(Functor word, Factuality factuality, List<Role> roles, Kind kind) {
  /** What results call the thing of which an adjective, a noun or a preposition is said. */
  public static final String THEME = "theme";

  /** What results call the adjectives of a noun that is said of something. */
  public static final String MODIFIER = "modifier";

  public static final String ADVERB = "adverb";

  /** What sort of word the predicate is. */
  public enum Kind {
    VERB,
    /** A noun that names an event. */
    NOUN,
    /** What is said of something by an adjective, a noun, or a participle before a noun. */
    DESCRIPTION,
    /** A noun with its modifiers, which says nothing of itself. */
    PHRASE;

    public String written() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A role, with the phrase or the clause that fills it.
   *
   * @param marker the word that marks it, if any does
   * @param words its words, if they are not those of a phrase around the filler
   */
  public record Role(String name, Node filler, @Nullable Span marker, @Nullable Span words) {
    public Role(String name, Node filler) {
      this(name, filler, null, null);
    }

    static Role of(Predication relation) {
      return new Role(
          relation.functor().name(), relation.filler(), relation.functor().span(), null);
    }

    /** Returns a role that has only words, and no part of the meaning. */
    public static Role ofWords(String name, Span words) {
      Node filler = new Phrase.Constant(Value.Atom.EMPTY_LIST, Functor.of(""), List.of());
      return new Role(name, filler, null, words);
    }

    public Role named(String newName) {
      return new Role(newName, filler, marker, words);
    }
  }

  public String predicate() {
    return word.name();
  }

  public Span span() {
    return requireNonNull(word.span());
  }

  public boolean isFact() {
    return kind != Kind.PHRASE;
  }

  /** Returns the first role of a name, or null. */
  public @Nullable Role role(String name) {
    return roles.stream().filter(role -> role.name.equals(name)).findFirst().orElse(null);
  }

  public Statement with(Factuality newFactuality) {
    return new Statement(word, newFactuality, roles, kind);
  }

  public Statement with(List<Role> newRoles) {
    return new Statement(word, factuality, newRoles, kind);
  }
}
