package org.unilr.internal.interpret.mentions;

import static org.unilr.internal.grammar.rule.FunctorKind.BARE;
import static org.unilr.internal.grammar.rule.FunctorKind.COMPOUNDS;
import static org.unilr.internal.grammar.rule.FunctorKind.EQUATES;
import static org.unilr.internal.grammar.rule.FunctorKind.IDENTIFIES;
import static org.unilr.internal.grammar.rule.FunctorKind.JOINS;
import static org.unilr.internal.grammar.rule.FunctorKind.POSSESSES;
import static org.unilr.internal.grammar.rule.FunctorKind.SUBJECT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.interpret.facts.Syntax;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Heads;
import org.unilr.internal.interpret.form.Node;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.PhraseUse;

/** Describes a phrase as an antecedent, and finds the pronouns that agree with it. */
final class Agreement {
  /** Classes of a word list that say nothing of what a noun names. */
  private static final Set<String> GRAMMATICAL =
      Set.of("noun", "singular", "plural", "count", "mass");

  private final Syntax syntax;
  private final Map<String, Semantics.Antecedents> allowedByPronoun;

  Agreement(Syntax syntax) {
    this.syntax = syntax;
    allowedByPronoun = syntax.semantics().antecedentsByPronoun();
  }

  Set<String> pronounsFor(NounPhrase phrase) {
    Set<String> found = new HashSet<>();
    if (phrase.main() instanceof Phrase.Pronoun pronoun && !phrase.isList()) {
      return allowedByPronoun.containsKey(pronoun.word().name())
          ? Set.of(pronoun.word().name())
          : found;
    }
    Category category = syntax.category(phrase.head().start());
    List<Category> categories = new ArrayList<>();
    if (phrase.isList()) {
      syntax
          .semantics()
          .functors()
          .declared(JOINS)
          .forEach(and -> categories.add(new Category(and, Map.of(), category.place())));
    } else {
      categories.add(
          phrase.type() == null
              ? category
              : new Category(phrase.type(), Map.of(), category.place()));
    }
    // A title says as much as the noun: "Mrs. Lee".
    int first =
        phrase.name() == null
            ? phrase.head().start()
            : Math.min(phrase.span().start(), phrase.head().start());
    List<String> words = IntStream.range(first, phrase.head().end()).mapToObj(this::lemma).toList();
    allowedByPronoun.forEach(
        (pronoun, allowed) -> {
          if (categories.stream().anyMatch(allowed::admits)
              && words.stream()
                  .noneMatch(
                      word ->
                          allowed.exceptWords().contains(word)
                              || allowed.exceptWords().contains(word + "."))) {
            found.add(pronoun);
          }
        });
    return found;
  }

  /** Returns a pronoun, the type of a name, or a determiner. */
  String form(NounPhrase phrase) {
    Node main = phrase.main();
    if (phrase.isList()) {
      return "list";
    }
    if (main instanceof Phrase.Pronoun pronoun) {
      return pronoun.word().name();
    }
    if (phrase.name() != null) {
      return Objects.requireNonNullElse(phrase.type(), "name");
    }
    if (main instanceof Phrase.Quantified noun) {
      return noun.isGeneral()
          ? "general"
          : noun.determiner().is(IDENTIFIES)
              ? "definite"
              : noun.determiner().is(BARE) ? "bare" : "indefinite";
    }
    return "other";
  }

  /** Tells subjects from other roles, and those of a main clause from the rest. */
  @SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
  String role(NounPhrase phrase) {
    PhraseUse use = phrase.use();
    if (use == null || !phrase.isOwn()) {
      return "part";
    }
    Functor relation = use.relation();
    if (use.host().noun() != null) {
      return relation.is(POSSESSES) ? "owner" : relation.is(COMPOUNDS) ? "part" : "modifier";
    }
    Node subject = use.host().subject();
    if (subject != null
        && (subject == use.phrase()
            || phrase.head().equals(Heads.span(subject))
            || Heads.of(subject) == phrase.main())) {
      return use.factuality().isMain() ? "main" : "subject";
    }
    return relation.is(SUBJECT) ? "object" : relation.is(EQUATES) ? "predicate" : "oblique";
  }

  /**
   * Returns what the word lists say of a phrase's noun, such as {@code person} or {@code group}.
   */
  List<String> classes(NounPhrase phrase) {
    if (phrase.name() != null || phrase.isPronoun()) {
      return List.of();
    }
    Set<String> classes = new TreeSet<>();
    List<WordList> lists = syntax.grammar().declarations().lexis().wordLists();
    for (WordList.Listing listing : WordList.of(lists, syntax.word(phrase.head().start()))) {
      if (listing.classes().contains("noun")) {
        classes.addAll(listing.classes());
      }
    }
    classes.removeAll(GRAMMATICAL);
    return List.copyOf(classes);
  }

  String lemma(int word) {
    return syntax.lemma(word).toLowerCase(Locale.ROOT);
  }
}
