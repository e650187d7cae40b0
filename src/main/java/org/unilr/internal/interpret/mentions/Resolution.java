package org.unilr.internal.interpret.mentions;

import static java.util.Objects.requireNonNull;
import static org.unilr.internal.grammar.rule.FunctorKind.IDENTIFIES;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.PARTITIVE;
import static org.unilr.internal.grammar.rule.FunctorKind.REPORTS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.input.segmentation.Excerpt;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.interpret.facts.Syntax;
import org.unilr.internal.interpret.form.Node;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.PhraseUse;

/**
 * Finds the referents of one sentence's pronouns, short names and descriptions, from the first on.
 * Agreement and binding say which earlier mentions can be meant, and a {@link Ranker} chooses.
 */
public final class Resolution {
  /** Below this probability, a referent is in doubt. */
  private static final double SURE = 0.55;

  private static final int MOST_SENTENCES = 4;
  private static final int MOST_RECENT = 60;
  private static final int MOST_NAMED = 200;

  /** The traits of a description that can stand for a name. */
  private static final Set<String> AGENTS = Set.of("class person", "class group", "class location");

  private final Syntax syntax;
  private final Agreement agreement;
  private final Antecedents before;
  private final int begin;
  private final Ranker ranker;
  private final Function<Span, FoundFact.@Nullable Referent> given;
  private final List<NounPhrase> phrases;

  /** The sentence's own phrases, each as an antecedent. */
  private final List<Antecedent> own = new ArrayList<>();

  private final Binding binding;
  private final Map<Span, Entity> referentByWords = new HashMap<>();

  /**
   * Resolves a sentence.
   *
   * @param begin its offset
   * @param given the referents of an earlier component, which go first
   * @param ranker null for the grammar's own
   */
  public Resolution(
      List<NounPhrase> phrases,
      Syntax syntax,
      Antecedents before,
      int begin,
      Function<Span, FoundFact.@Nullable Referent> given,
      @Nullable Ranker ranker) {
    this.syntax = syntax;
    this.before = before;
    this.begin = begin;
    this.given = given;
    this.phrases = phrases;
    agreement = new Agreement(syntax);
    binding = new Binding(phrases, own);
    Map<String, Double> weights = syntax.semantics().facts().referenceWeights();
    this.ranker =
        ranker != null
            ? ranker
            : weights.isEmpty() ? Ranker.onlyChoice(before.sentence()) : Ranker.of(weights);
    phrases.forEach(phrase -> own.add(described(phrase)));
    for (int at = 0; at < phrases.size(); at++) {
      resolve(at, ranker != null || !weights.isEmpty());
    }
  }

  /** Returns what the mention with some words stands for, or null if that is in doubt. */
  public @Nullable Entity referentOf(Span words) {
    return referentByWords.get(words);
  }

  /** Returns what the text has mentioned after this sentence. */
  public Antecedents next() {
    List<Antecedent> recent = new ArrayList<>(before.recent());
    recent.removeIf(it -> it.sentence() <= before.sentence() - MOST_SENTENCES);
    // "No pilot" can bind a pronoun in its own sentence only.
    IntStream.range(0, own.size())
        .filter(
            at ->
                !(phrases.get(at).main() instanceof Phrase.Quantified it
                    && it.determiner().is(NEGATES)))
        .forEach(at -> recent.add(own.get(at)));
    Map<Entity, Antecedent> named = new LinkedHashMap<>();
    for (Antecedent mention : Stream.concat(before.named().stream(), own.stream()).toList()) {
      if (mention.entity() != null
          && mention.entity().type() != null
          && mention.certainty() >= SURE) {
        named.remove(mention.entity());
        named.put(mention.entity(), mention);
      }
    }
    return new Antecedents(
        before.sentence() + 1,
        last(recent, MOST_RECENT),
        last(List.copyOf(named.values()), MOST_NAMED));
  }

  private static List<Antecedent> last(List<Antecedent> all, int most) {
    return List.copyOf(all.subList(Math.max(0, all.size() - most), all.size()));
  }

  private Antecedent described(NounPhrase phrase) {
    Span span = phrase.span();
    int end = phrase.head().end();
    boolean isWhole =
        phrase.isList()
            || (end < span.end()
                && syntax.semantics().functors().is(PARTITIVE, agreement.lemma(end)));
    Excerpt words =
        syntax.excerpt(
            phrase.name() != null
                ? phrase.name()
                : new Span(span.start(), isWhole ? span.end() : end));
    FoundFact.Referent text =
        new FoundFact.Referent(words.text(), 0, begin, words.begin(), words.end());
    List<String> traits = new ArrayList<>();
    agreement.classes(phrase).forEach(name -> traits.add("class " + name));
    Set<String> nouns = new HashSet<>();
    PhraseUse use = phrase.use();
    if (use != null && phrase.isOwn()) {
      traits.add("verb " + use.host().word().name());
      traits.add(
          "speech "
              + (use.factuality().under().stream().anyMatch(it -> it.is(REPORTS))
                  ? "quoted"
                  : "plain"));
      // "Acme, a maker of pumps," can later be "the maker".
      Stream.concat(
              Stream.of(use.phrase()),
              use.phrase().parts().stream().flatMap(it -> it.parts().stream()))
          .map(
              it ->
                  it instanceof Phrase.Quantified noun
                          && (it == use.phrase() || phrase.name() != null)
                      ? noun.noun()
                      : null)
          .filter(Objects::nonNull)
          .forEach(noun -> nouns.add(noun.name()));
    }
    if (!phrase.isPronoun()) {
      nouns.add(agreement.lemma(end - 1));
      traits.add("noun " + agreement.lemma(end - 1));
    }
    Entity entity = phrase.isPronoun() ? null : new Entity(text, phrase.type());
    return new Antecedent(
        before.sentence(),
        text,
        entity,
        before.sentence(),
        1,
        agreement.pronounsFor(phrase),
        agreement.form(phrase),
        agreement.role(phrase),
        traits,
        nouns,
        1);
  }

  private void resolve(int at, boolean hasModel) {
    NounPhrase phrase = phrases.get(at);
    FoundFact.Referent known = given.apply(phrase.span());
    if (known != null) {
      Entity entity = new Entity(known, null);
      link(
          at,
          new Antecedent(
              before.sentence(),
              known,
              entity,
              before.sentence(),
              1,
              own.get(at).pronouns(),
              "",
              "",
              List.of(),
              Set.of(),
              1),
          1);
    } else if (phrase.isPronoun() && phrase.main() instanceof Phrase.Pronoun pronoun) {
      if (pronoun.subject() != null) {
        IntStream.range(0, phrases.size())
            .filter(
                other -> Binding.isPhrase(phrases.get(other), requireNonNull(pronoun.subject())))
            .findFirst()
            .ifPresent(other -> link(at, own.get(other), own.get(other).certainty()));
      } else if (!own.get(at).pronouns().isEmpty()) {
        Predicate<Antecedent> agrees = it -> it.pronouns().contains(pronoun.word().name());
        IntStream.range(0, at)
            .filter(other -> binding.isSpeakingFirm(other, phrase) && agrees.test(own.get(other)))
            .map(binding::withList)
            .findFirst()
            .ifPresentOrElse(
                other -> link(at, own.get(other), own.get(other).certainty()),
                () -> choose(at, agrees));
      }
    } else if (phrase.name() != null) {
      linkShortName(at);
    } else if (hasModel && isDescription(phrase)) {
      Antecedent description = own.get(at);
      boolean isAgent = !Collections.disjoint(description.traits(), AGENTS);
      choose(
          at,
          it ->
              it.entity() != null
                  && (!Collections.disjoint(it.nouns(), description.nouns())
                      || (isAgent && it.entity().type() != null)));
    }
  }

  /** "The company" may be an earlier one, and "the company that he founded" says which it is. */
  private static boolean isDescription(NounPhrase phrase) {
    return !phrase.isList()
        && phrase.span().end() == phrase.head().end()
        && phrase.main() instanceof Phrase.Quantified noun
        && noun.determiner().is(IDENTIFIES)
        && noun.determiner().span() != null
        && phrase.span().end() - phrase.span().start() <= 3;
  }

  /** "Lee" is the "Ann Lee" before it, and "Acme" is "Acme Corp.", unless there are two such. */
  private void linkShortName(int at) {
    String name = own.get(at).own().text();
    Map<String, Antecedent> found = new HashMap<>();
    for (Antecedent earlier :
        Stream.concat(before.named().stream(), own.subList(0, at).stream()).toList()) {
      Entity entity = earlier.entity();
      String full = entity == null || entity.type() == null ? "" : entity.words().text();
      boolean isPerson = entity != null && NounPhrase.PERSON.equals(entity.type());
      boolean isFirm =
          entity != null
              && NounPhrase.ORGANIZATION.equals(entity.type())
              && !NounPhrase.LOCATION.equals(phrases.get(at).type());
      if (full.equals(name)
          || (isPerson && full.endsWith(" " + name))
          || ((isPerson || isFirm) && full.startsWith(name + " "))) {
        found.put(full, earlier);
      }
    }
    if (found.size() == 2) {
      found.remove(name);
    }
    if (found.size() == 1) {
      Antecedent earlier = found.values().iterator().next();
      link(at, earlier, 1);
      if (found.containsKey(name)) {
        referentByWords.remove(phrases.get(at).span());
      }
    }
  }

  private void choose(int at, Predicate<Antecedent> agrees) {
    Antecedent anaphor = own.get(at);
    NounPhrase phrase = phrases.get(at);
    ReferenceFeatures features = new ReferenceFeatures(anaphor);
    List<Ranker.Option> options = new ArrayList<>();
    List<Antecedent> nearer = new ArrayList<>();
    Node subject = Binding.subjectOfClause(phrase);
    // The nearest come first. Only the subject of the main clause may come later: "when she left,
    // Ada cried".
    for (int place = own.size() + before.recent().size() - 1; place >= 0; place--) {
      int other = place - before.recent().size();
      Antecedent candidate = other < 0 ? before.recent().get(place) : own.get(other);
      if (agrees.test(candidate)
          && (other < 0 || binding.mayBind(other, at))
          && !binding.isPartner(candidate, at)) {
        boolean isSubject =
            other >= 0 && subject != null && Binding.isPhrase(phrases.get(other), subject);

        options.add(new Ranker.Option(candidate, features.of(candidate, nearer, isSubject)));
        nearer.add(candidate);
      }
    }
    options.add(new Ranker.Option(null, features.ofNone(options.size())));
    double[] shares = ranker.rank(anaphor.own(), options);
    if (phrase.isPronoun()
        && options.size() == 2
        && isSoleChoice(requireNonNull(options.get(0).antecedent()))) {
      shares[0] = Math.max(shares[0], SURE);
    }
    linkLikeliest(at, options, shares);
  }

  /** The mentions of one entity add up their probabilities. */
  private void linkLikeliest(int at, List<Ranker.Option> options, double[] shares) {
    Antecedent best = null;
    double bestShare = shares[shares.length - 1] / 2;
    for (Ranker.Option option : options.subList(0, options.size() - 1)) {
      Antecedent candidate = requireNonNull(option.antecedent());
      double share = 0;
      for (int other = 0; other < shares.length - 1; other++) {
        Antecedent rival = requireNonNull(options.get(other).antecedent());
        share +=
            Objects.equals(rival.entity(), candidate.entity())
                ? shares[other] * Math.sqrt(rival.certainty())
                : 0;
      }
      if (share > bestShare) {
        best = candidate;
        bestShare = share;
      }
    }
    if (best != null && (phrases.get(at).isPronoun() || bestShare >= SURE)) {
      link(at, best, bestShare);
    }
  }

  /**
   * Long documents, which the model has learned from, seldom leave only one phrase that fits. Short
   * ones often do.
   */
  private boolean isSoleChoice(Antecedent only) {
    // In "it was the cat", the pronoun points ahead.
    return only.sentence() >= before.sentence() - 1
        && own.stream().noneMatch(it -> it.role().equals("predicate"));
  }

  /** Makes a phrase the next mention of an earlier one's entity. */
  private void link(int at, Antecedent earlier, double certainty) {
    Antecedent mention = own.get(at);
    Entity entity = earlier.entity();
    // Who has been "he" is not "she" afterwards.
    Set<String> pronouns = new HashSet<>(mention.pronouns());
    pronouns.retainAll(earlier.pronouns());
    Set<String> nouns = new HashSet<>(earlier.nouns());
    nouns.addAll(mention.nouns());
    own.set(
        at,
        new Antecedent(
            mention.sentence(),
            mention.own(),
            entity,
            earlier.entitySentence(),
            certainty,
            pronouns.isEmpty() ? mention.pronouns() : pronouns,
            mention.form(),
            mention.role(),
            mention.traits(),
            nouns,
            earlier.count() + 1));
    if (entity != null && certainty >= SURE) {
      referentByWords.put(
          phrases.get(at).span(), entity.from(before.sentence() - earlier.entitySentence()));
    }
  }
}
