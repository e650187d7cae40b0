package org.unilr.internal.interpret.events;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.interpret.facts.Syntax;
import org.unilr.internal.interpret.form.Statement;
import org.unilr.internal.interpret.mentions.FoundMention;

/** Reads the pattern of an example off its facts and mentions. */
public final class Patterns {
  private final Syntax syntax;
  private final List<FoundFact> facts;
  private final List<FoundMention> mentions;
  private final List<Example.Place> places;
  private final Set<Example.Place> used = new HashSet<>();

  private Patterns(
      Syntax syntax,
      List<FoundFact> facts,
      List<FoundMention> mentions,
      List<Example.Place> places) {
    this.syntax = syntax;
    this.facts = facts;
    this.mentions = mentions;
    this.places = places;
  }

  /** Returns the pattern of the first fact that reaches all the places, or null if none does. */
  public static Example.@Nullable Pattern of(
      Syntax syntax,
      List<FoundFact> facts,
      List<FoundMention> mentions,
      List<Example.Place> places) {
    for (FoundFact fact : facts) {
      Patterns patterns = new Patterns(syntax, facts, mentions, places);
      Example.Pattern pattern = patterns.of(fact);
      if (patterns.used.size() == places.size()) {
        return pattern;
      }
    }
    return null;
  }

  private Example.Pattern of(FoundFact fact) {
    Example.Place action =
        places.stream()
            .filter(it -> Example.ACTION.equals(it.type()) && it.words().overlaps(fact.span()))
            .findFirst()
            .orElse(null);
    if (action != null) {
      used.add(action);
    }
    List<Example.Role> roles =
        fact.roles().stream().flatMap(role -> split(of(role), role)).toList();
    return new Example.Pattern(
        fact.predicate(), action, action != null && fact.force() != null, roles);
  }

  /**
   * The parse of "bought {goods} for {price}" may hang the price on the goods. Each is a role all
   * the same.
   */
  private static Stream<Example.Role> split(Example.Role found, FoundFact.Role role) {
    if (!found.lemmas().isEmpty() || found.inner().isEmpty()) {
      return Stream.of(found);
    }
    Example.Place first = found.inner().keySet().iterator().next();
    return found.inner().entrySet().stream()
        .map(
            it ->
                new Example.Role(
                    it.getKey().equals(first) ? role.name() : it.getValue(),
                    it.getKey(),
                    Set.of(),
                    Map.of(),
                    null));
  }

  private Example.Role of(FoundFact.Role role) {
    List<Example.Place> inside =
        places.stream().filter(it -> it.words().overlaps(role.span())).toList();
    Set<String> lemmas = new TreeSet<>();
    for (int word = role.span().start(); word < role.span().end(); word++) {
      int position = word;
      if (isContent(word) && inside.stream().noneMatch(it -> it.words().contains(position))) {
        lemmas.add(syntax.lemma(word).toLowerCase(Locale.ROOT));
      }
    }
    if (inside.size() == 1 && lemmas.isEmpty() && !Example.ACTION.equals(inside.get(0).type())) {
      used.addAll(inside);
      return new Example.Role(role.name(), inside.get(0), lemmas, Map.of(), null);
    }
    Integer clause = role.fact();
    if (clause != null && facts.get(clause).kind() == Statement.Kind.VERB) {
      return new Example.Role(role.name(), null, Set.of(), Map.of(), of(facts.get(clause)));
    }
    Map<Example.Place, String> inner = new LinkedHashMap<>();
    for (Example.Place place : inside) {
      mentions.stream()
          .filter(it -> place.words().overlaps(it.phrase().head()))
          .findFirst()
          .ifPresent(it -> inner.put(place, it.phrase().relation()));
    }
    used.addAll(inner.keySet());
    return new Example.Role(role.name(), null, lemmas, inner, null);
  }

  /** Articles, prepositions and the like need not come again in a match. */
  private boolean isContent(int word) {
    return syntax.arcs().isEmpty()
        || !syntax.arcs().get(word).label().matches("det.*|case|mark|punct|aux.*|cop|cc|nmod:poss");
  }
}
