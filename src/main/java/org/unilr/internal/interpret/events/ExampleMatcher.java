package org.unilr.internal.interpret.events;

import static java.util.Objects.requireNonNull;
import static org.unilr.internal.grammar.rule.FunctorKind.CONDITIONS;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.OFFERS;
import static org.unilr.internal.grammar.rule.FunctorKind.SUBJECT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unilr.internal.grammar.rule.FunctorTable;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.interpret.facts.Syntax;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.Statement;
import org.unilr.internal.interpret.mentions.Entity;
import org.unilr.internal.interpret.mentions.FoundMention;
import org.unilr.internal.interpret.mentions.NounPhrase;
import org.unilr.internal.interpret.mentions.Status;
import org.unilr.internal.interpret.values.SlotValues;
import org.unilr.internal.support.text.Words;

/** Matches examples against the facts and the mentions of one sentence. */
public final class ExampleMatcher {
  /** The fillers of each place so far, or why there is no match. */
  private static final class Match {
    final Map<Example.Place, List<FoundEvent.Filler>> fillers = new HashMap<>();
    String failure = "";
  }

  /** The roles that may stand in for another: "named her as chair", "sold it to him". */
  private static final Map<String, String> TWINS =
      Map.of("content", "as", "as", "content", "recipient", "to", "to", "recipient");

  /** Lists in several places multiply, so a sentence gives no more rows than this for one fact. */
  private static final int MOST_ROWS = 200;

  private final Syntax syntax;
  private final FunctorTable functors;
  private final List<FoundFact> facts;
  private final List<FoundMention> mentions;

  public ExampleMatcher(Syntax syntax, List<FoundFact> facts, List<FoundMention> mentions) {
    this.syntax = syntax;
    this.facts = facts;
    this.mentions = mentions;
    functors = syntax.semantics().functors();
  }

  /**
   * Returns the events in the order of their words. Of an event's examples, the fullest match
   * counts.
   */
  public List<FoundEvent> events(Examples examples) {
    List<FoundEvent> events = new ArrayList<>();
    for (int place = 0; place < facts.size(); place++) {
      FoundFact fact = facts.get(place);
      Map<String, List<FoundEvent>> bestByName = new LinkedHashMap<>();
      for (Example example : examples.of(fact.predicate())) {
        Match match = match(example, fact);
        if (match.failure.isEmpty()) {
          bestByName.merge(
              example.event(),
              rows(example, match, place),
              (first, next) ->
                  next.get(0).places().size() > first.get(0).places().size() ? next : first);
        }
      }
      bestByName.values().forEach(events::addAll);
    }
    examples.all().stream()
        .filter(example -> example.pattern() == null)
        .forEach(example -> events.addAll(ofMentions(example)));
    events.sort(Comparator.comparingInt(event -> event.span().start()));
    return events;
  }

  /** Says why an example does not match, or returns an empty text if it does. */
  public String whyNot(Example example) {
    Example.Pattern pattern = example.pattern();
    if (pattern == null) {
      return ofMentions(example).isEmpty()
          ? "no mention has the type " + example.places().get(0).type()
          : "";
    }
    List<String> failures =
        facts.stream()
            .filter(
                fact -> pattern.action() != null || fact.predicate().equals(pattern.predicate()))
            .map(fact -> match(example, fact).failure)
            .toList();
    if (failures.isEmpty()) {
      return "no fact has the predicate " + Words.quoted(pattern.predicate());
    }
    return failures.contains("") ? "" : failures.get(0);
  }

  private List<FoundEvent> ofMentions(Example example) {
    Example.Place place = example.places().get(0);
    List<FoundEvent> found = new ArrayList<>();
    for (int at = 0; at < mentions.size(); at++) {
      FoundMention mention = mentions.get(at);
      if (Objects.equals(mention.type(), place.type())) {
        found.add(
            new FoundEvent(
                example.event(),
                mention.span(),
                mention.status().truth(),
                List.of(filler(place, at)),
                null));
      }
    }
    return found;
  }

  private Match match(Example example, FoundFact fact) {
    Match match = new Match();
    add(requireNonNull(example.pattern()), fact, match);
    if (match.failure.isEmpty() && match.fillers.isEmpty()) {
      match.failure = Words.quoted(text(fact.span())) + " has no role for any place";
    }
    return match;
  }

  private void add(Example.Pattern pattern, FoundFact fact, Match match) {
    if (pattern.needsForce() && fact.force() == null) {
      match.failure = Words.quoted(text(fact.span())) + " is no rule";
      return;
    }
    int word = fact.span().end() - 1;
    if (fact.kind() == Statement.Kind.NOUN
        && !syntax.word(word).equalsIgnoreCase(syntax.lemma(word))) {
      // "Sales of $5 million" tell of no one sale.
      match.failure = Words.quoted(text(fact.span())) + " is a plural";
      return;
    }
    Map<String, FoundFact.Role> roles = rolesOf(fact, pattern);
    List<FoundFact.Role> taken = new ArrayList<>();
    for (Example.Role wanted : pattern.roles()) {
      FoundFact.Role role =
          roles.getOrDefault(wanted.name(), roles.get(TWINS.getOrDefault(wanted.name(), "")));
      if (role == null && functors.is(CONDITIONS, wanted.name())) {
        role =
            fact.roles().stream()
                .filter(
                    it -> functors.is(CONDITIONS, it.name()) && !functors.is(NEGATES, it.name()))
                .findFirst()
                .orElse(null);
      }
      if (role != null) {
        taken.add(role);
        add(wanted, role, fact, match);
      } else {
        addMissing(wanted, fact, match);
      }
    }
    Example.Place action = pattern.action();
    if (action != null) {
      match.fillers.put(action, List.of(Actions.filler(action, fact, taken, syntax)));
    }
  }

  /** Returns the first role of each name, with those that another wording would have. */
  private Map<String, FoundFact.Role> rolesOf(FoundFact fact, Example.Pattern pattern) {
    Map<String, FoundFact.Role> roles = new HashMap<>();
    fact.roles().forEach(role -> roles.putIfAbsent(role.name(), role));
    if (pattern.action() != null
        && !roles.containsKey("agent")
        && roles.containsKey(Statement.THEME)
        && Actions.isOwnSubject(requireNonNull(roles.get(Statement.THEME)), fact, syntax)) {
      roles.put("agent", roles.remove(Statement.THEME));
    }
    Set<String> wanted =
        pattern.roles().stream().map(Example.Role::name).collect(Collectors.toSet());
    // "Named her chair" has two objects in one parse, and a clause "her chair" in another.
    FoundFact.Role content = roles.get("content");
    if (content != null
        && content.fact() != null
        && facts.get(content.fact()).kind() == Statement.Kind.DESCRIPTION) {
      facts.get(content.fact()).roles().stream()
          .filter(it -> it.name().equals(Statement.THEME))
          .findFirst()
          .ifPresent(it -> roles.putIfAbsent(Statement.THEME, it));
    }
    if (wanted.contains("content")
        && content == null
        && roles.containsKey("recipient")
        && roles.containsKey(Statement.THEME)) {
      roles.put("content", roles.put(Statement.THEME, roles.remove("recipient")));
    } else if (wanted.contains("recipient")
        && !wanted.contains("content")
        && !roles.containsKey("recipient")
        && roles.containsKey(Statement.THEME)) {
      FoundFact.Role second = roles.getOrDefault("content", roles.get("as"));
      if (second != null) {
        roles.put("recipient", roles.put(Statement.THEME, second));
      }
    }
    return roles;
  }

  private void add(Example.Role wanted, FoundFact.Role role, FoundFact fact, Match match) {
    Example.Pattern clause = wanted.clause();
    Example.Place whole = wanted.whole();
    if (clause != null) {
      FoundFact inner = role.fact() == null ? null : facts.get(role.fact());
      if (inner != null
          && (clause.action() != null || inner.predicate().equals(clause.predicate()))) {
        add(clause, inner, match);
      } else {
        match.failure =
            Words.quoted(text(role.span()))
                + " does not have the predicate "
                + Words.quoted(clause.predicate());
      }
    } else if (whole != null) {
      addWhole(whole, role, match);
    } else if (lemmas(role.span()).containsAll(wanted.lemmas())) {
      wanted.inner().forEach((place, relation) -> addMarked(place, relation, fact, match));
    } else {
      match.failure =
          Words.quoted(text(role.span()))
              + " lacks "
              + Words.quoted(String.join(" ", wanted.lemmas()));
    }
  }

  private void addWhole(Example.Place place, FoundFact.Role role, Match match) {
    List<Integer> members = FoundMention.within(role.span(), mentions);
    boolean isClause = role.fact() != null && facts.get(role.fact()).kind() == Statement.Kind.VERB;
    if (Example.CLAUSE.equals(place.type())
        || (place.type() == null && (isClause || members.isEmpty()))) {
      int start = role.span().start();
      boolean hasMarker =
          isClause
              && !syntax.arcs().isEmpty()
              && syntax.arcs().get(start).label().equals("mark")
              && start + 1 < role.span().end();
      Span words = new Span(hasMarker ? start + 1 : start, role.span().end());
      match.fillers.put(
          place, List.of(new FoundEvent.Filler(place.name(), words, text(words), null)));
      return;
    }
    List<FoundEvent.Filler> fitting =
        members.stream()
            .filter(at -> fits(place, at) && !isClause)
            .map(at -> filler(place, at))
            .toList();
    if (!fitting.isEmpty()) {
      match.fillers.put(place, fitting);
    } else if (functors.is(SUBJECT, role.name())) {
      match.failure = Words.quoted(text(role.span())) + " is not of the type " + place.type();
    }
  }

  private void addMissing(Example.Role wanted, FoundFact fact, Match match) {
    Example.Place whole = wanted.whole();
    if (whole == null) {
      String lacking =
          wanted.clause() == null ? String.join(" ", wanted.lemmas()) : wanted.clause().predicate();
      match.failure =
          lacking.isEmpty()
              ? match.failure
              : Words.quoted(text(fact.span()))
                  + " has no role "
                  + wanted.name()
                  + " with "
                  + Words.quoted(lacking);
    } else if (whole.type() != null && !functors.is(SUBJECT, wanted.name())) {
      addMarked(whole, wanted.name(), fact, match);
    }
  }

  /** A parse may hang "for $5" on the verb or on its object, so a place takes it from either. */
  private void addMarked(Example.Place place, String relation, FoundFact fact, Match match) {
    for (int at = 0; at < mentions.size(); at++) {
      NounPhrase phrase = mentions.get(at).phrase();
      boolean isInFact =
          fact.roles().stream()
              .anyMatch(
                  role ->
                      role.span().overlaps(phrase.head())
                          && role.span().start() > fact.span().start()
                          && isPlainPhrase(role, phrase));
      if (isInFact && phrase.relation().equals(relation) && (phrase.isList() || fits(place, at))) {
        List<FoundEvent.Filler> fitting =
            (phrase.isList() ? FoundMention.within(phrase.span(), mentions) : List.of(at))
                .stream().filter(it -> fits(place, it)).map(it -> filler(place, it)).toList();
        if (!fitting.isEmpty()) {
          match.fillers.put(place, fitting);
          return;
        }
      }
    }
  }

  /** What stands behind another verb in a role belongs to that verb. */
  private boolean isPlainPhrase(FoundFact.Role role, NounPhrase phrase) {
    return facts.stream()
        .noneMatch(
            other ->
                other.kind() == Statement.Kind.VERB
                    && role.span().overlaps(other.span())
                    && other.span().start() < phrase.span().start());
  }

  private boolean fits(Example.Place place, int at) {
    FoundMention mention = mentions.get(at);
    Entity referent = mention.referent();
    return place.type() == null
        || place
            .type()
            .equals(referent != null && referent.type() != null ? referent.type() : mention.type());
  }

  private FoundEvent.Filler filler(Example.Place place, int at) {
    FoundMention mention = mentions.get(at);
    Entity referent = mention.referent();
    Span name = mention.phrase().name();
    String cell;
    if (mention.value() != null) {
      cell = SlotValues.text(mention.value());
    } else if (referent != null && (referent.type() != null || mention.phrase().isPronoun())) {
      cell = referent.words().text();
    } else {
      cell = text(name != null ? name : mention.span());
    }
    return new FoundEvent.Filler(place.name(), mention.span(), cell, at);
  }

  private List<FoundEvent> rows(Example example, Match match, int fact) {
    List<List<FoundEvent.Filler>> rows = List.of(List.of());
    for (Example.Place place : example.places()) {
      List<FoundEvent.Filler> fillers = match.fillers.get(place);
      if (fillers != null) {
        rows =
            rows.stream()
                .flatMap(
                    row ->
                        fillers.stream()
                            .map(filler -> Stream.concat(row.stream(), Stream.of(filler)).toList()))
                .limit(MOST_ROWS)
                .toList();
      }
    }
    FoundFact found = facts.get(fact);
    return rows.stream()
        .map(
            row ->
                new FoundEvent(
                    example.event(),
                    found.span(),
                    holds(found, row),
                    row.stream().map(filler -> trimmed(filler, row, found)).toList(),
                    fact))
        .toList();
  }

  /** A cell leaves out the clause of the event itself, and a phrase that has a cell of its own. */
  private FoundEvent.Filler trimmed(
      FoundEvent.Filler filler, List<FoundEvent.Filler> row, FoundFact fact) {
    if (filler.mention() == null || !filler.cell().equals(text(filler.span()))) {
      return filler;
    }
    int headEnd = mentions.get(filler.mention()).phrase().head().end();
    int end =
        fact.span().start() >= headEnd && filler.span().overlaps(fact.span())
            ? headEnd
            : filler.span().end();
    for (FoundEvent.Filler other : row) {
      end =
          other.span().start() > headEnd
              ? Math.min(end, filler.span().overlaps(other.span()) ? other.span().start() - 1 : end)
              : end;
    }
    return new FoundEvent.Filler(
        filler.name(), filler.span(), text(new Span(filler.span().start(), end)), filler.mention());
  }

  /** "Bought Beta, but not Gamma" does not hold of Gamma. */
  private Truth holds(FoundFact fact, List<FoundEvent.Filler> row) {
    for (FoundEvent.Filler filler : row) {
      FoundMention mention = filler.mention() == null ? null : mentions.get(filler.mention());
      if (mention != null
          && fact.holds() == Truth.YES
          && mention.phrase().isOwn()
          && (mention.status() == Status.ABSENT || isDoubtedMember(mention.phrase()))) {
        return Truth.OPEN;
      }
    }
    return fact.holds();
  }

  private boolean isDoubtedMember(NounPhrase member) {
    return mentions.stream()
        .map(FoundMention::phrase)
        .anyMatch(
            list ->
                list.isList()
                    && list.isOwn()
                    && list.span().overlaps(member.head())
                    && requireNonNull(list.use()).phrase() instanceof Phrase.Coordinated joined
                    && (joined.connective().is(OFFERS)
                        || requireNonNull(member.use()).factuality().hasOwnDenial()));
  }

  private Set<String> lemmas(Span words) {
    return IntStream.range(words.start(), words.end())
        .mapToObj(word -> syntax.lemma(word).toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }

  private String text(Span words) {
    return syntax.excerpt(words).text();
  }
}
