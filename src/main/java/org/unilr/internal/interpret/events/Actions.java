package org.unilr.internal.interpret.events;

import java.util.List;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.interpret.facts.Syntax;
import org.unilr.internal.interpret.form.Statement;

/** Fills a place of the type {@code action}, which stands for any predicate with its objects. */
final class Actions {
  private Actions() {}

  /**
   * Tells "you must be careful" from "the notice must be kept". After a modal, only a passive verb
   * is inflected.
   */
  static boolean isOwnSubject(FoundFact.Role theme, FoundFact fact, Syntax syntax) {
    int word = fact.span().start();
    return theme.span().start() < word
        && (fact.kind() != Statement.Kind.VERB
            || syntax.word(word).equalsIgnoreCase(syntax.lemma(word)));
  }

  /**
   * Returns the predicate with the roles behind it, up to the first that has a place of its own. An
   * object that stands before the verb is put behind it: "keep the notice".
   *
   * @param taken the roles that have places of their own
   */
  static FoundEvent.Filler filler(
      Example.Place place, FoundFact fact, List<FoundFact.Role> taken, Syntax syntax) {
    int start = fact.span().start();
    int limit =
        taken.stream()
            .mapToInt(role -> role.span().start())
            .filter(at -> at > start)
            .min()
            .orElse(Integer.MAX_VALUE);
    int end =
        fact.roles().stream()
            .mapToInt(role -> role.span().end())
            .filter(at -> at <= limit)
            .max()
            .orElse(0);
    Span words = new Span(start, Math.max(end, fact.span().end()));
    String cell = syntax.excerpt(words).text();
    for (FoundFact.Role role : fact.roles()) {
      if (role.name().equals(Statement.THEME)
          && role.span().start() < start
          && !taken.contains(role)
          && fact.kind() == Statement.Kind.VERB) {
        String object =
            role.referent() != null
                ? role.referent().text()
                : syntax
                    .excerpt(new Span(role.span().start(), Math.min(start, role.span().end())))
                    .text();
        cell =
            syntax.lemma(start)
                + " "
                + object
                + (words.end() == start + 1
                    ? ""
                    : " " + syntax.excerpt(new Span(start + 1, words.end())).text());
      }
    }
    return new FoundEvent.Filler(place.name(), words, cell, null);
  }
}
