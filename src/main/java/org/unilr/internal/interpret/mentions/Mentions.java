package org.unilr.internal.interpret.mentions;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.facts.Facts;
import org.unilr.internal.interpret.facts.RoleValues;
import org.unilr.internal.interpret.facts.Syntax;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.PhraseUse;
import org.unilr.internal.interpret.form.ScopedForm;
import org.unilr.internal.interpret.form.Statement;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.text.PhraseRow;
import org.unilr.internal.support.vocabulary.PhraseIndex;
import org.unilr.internal.support.vocabulary.PhraseKeys;

/** The mentions of one reading, as far as their own sentence tells. */
public final class Mentions {
  private static final int LONGEST_TERM = 12;

  private final Syntax syntax;
  private final Facts facts;
  private final Map<String, PhraseIndex> vocabularies;
  private final Lazy<List<NounPhrase>> phrases;
  private final Lazy<List<FoundMention>> described = new Lazy<>(this::describe);

  public Mentions(
      ScopedForm form, Syntax syntax, Facts facts, Map<String, PhraseIndex> vocabularies) {
    this.syntax = syntax;
    this.facts = facts;
    this.vocabularies = vocabularies;
    phrases = new Lazy<>(() -> NounPhrases.of(form, syntax));
  }

  /** Returns the bare phrases, which are enough to resolve pronouns. */
  public List<NounPhrase> phrases() {
    return phrases.get();
  }

  /** Returns the mentions without referents, in the order of their words. */
  public List<FoundMention> all() {
    return described.get();
  }

  private List<FoundMention> describe() {
    LinkedStatuses statuses =
        new LinkedStatuses(syntax, new Statuses(syntax), phrases(), facts.statements());
    List<FoundMention> found = new ArrayList<>();
    for (NounPhrase phrase : phrases()) {
      Statuses.Cued status = statuses.of(phrase);
      PhraseUse use = phrase.use();
      RoleValues.Kinded value =
          use == null || !phrase.isOwn() || phrase.name() != null || phrase.isPronoun()
              ? null
              : facts.values().of(use.phrase(), phrase.span(), use.factuality().direction());
      // The "5" of "$5" is no mention beside the amount.
      boolean isPartOfValue =
          phrase.main() instanceof Phrase.Constant
              && found.stream()
                  .anyMatch(
                      it ->
                          it.type() != null
                              && it.phrase().name() == null
                              && it.span().overlaps(phrase.span()));
      if (!isPartOfValue) {
        found.add(
            new FoundMention(
                status.status() == Status.PRESENT ? phrase : phrase.withoutPolarity(),
                status.status(),
                status.cue(),
                value == null ? phrase.type() : value.kind(),
                value == null ? null : value.value(),
                null));
      }
    }
    for (int start = 0; !vocabularies.isEmpty() && start < syntax.length(); ) {
      start = markLongestTerm(start, found);
    }
    found.sort(NounPhrases.inOrder(FoundMention::span));
    return found;
  }

  /** Marks the longest phrase of a vocabulary that starts at a word, and returns where to go on. */
  private int markLongestTerm(int start, List<FoundMention> found) {
    Span longest = null;
    String type = "";
    String value = "";
    boolean goesOn = PhraseKeys.hasWords(syntax.word(start));
    for (int end = start + 1;
        goesOn && end <= Math.min(syntax.length(), start + LONGEST_TERM);
        end++) {
      goesOn = false;
      for (String key : keys(new Span(start, end))) {
        for (Map.Entry<String, PhraseIndex> vocabulary : vocabularies.entrySet()) {
          List<PhraseRow> rows = vocabulary.getValue().rowsOf(key);
          goesOn |= vocabulary.getValue().mayGoOn(key);
          if (!rows.isEmpty()
              && PhraseKeys.hasWords(syntax.word(end - 1))
              && (longest == null || longest.end() < end)) {
            longest = new Span(start, end);
            type = vocabulary.getKey();
            value = rows.get(0).value();
          }
        }
      }
    }
    if (longest != null) {
      mark(longest, type, value, found);
    }
    return longest == null ? start + 1 : longest.end();
  }

  /** Returns the words as written, with their lemmas, and with the last one in the plural. */
  private Set<String> keys(Span words) {
    int last = words.end() - 1;
    String before =
        last == words.start() ? "" : syntax.excerpt(new Span(words.start(), last)).text() + " ";
    Set<String> keys = new LinkedHashSet<>(List.of(PhraseKeys.of(syntax.excerpt(words).text())));
    String lemma = syntax.lemma(last);
    keys.add(PhraseKeys.of(before + lemma));
    keys.add(
        PhraseKeys.of(
            IntStream.range(words.start(), words.end())
                .mapToObj(syntax::lemma)
                .collect(Collectors.joining(" "))));
    for (String plural :
        List.of(
            lemma + "s",
            lemma + "es",
            lemma.substring(0, Math.max(0, lemma.length() - 1)) + "ies")) {
      if (WordList.lemmas(syntax.grammar().declarations().lexis().wordLists(), plural)
          .contains(lemma.toLowerCase(Locale.ROOT))) {
        keys.add(PhraseKeys.of(before + plural));
      }
    }
    return keys;
  }

  /** A term that heads no phrase, as an adjective does not, is a mention of its own. */
  private void mark(Span term, String type, String value, List<FoundMention> found) {
    FoundMention around = null;
    for (int at = 0; at < found.size(); at++) {
      FoundMention mention = found.get(at);
      if (!mention.phrase().isList() && term.overlaps(mention.phrase().head())) {
        found.set(at, mention.typed(type, value));
        return;
      }
      around = mention.span().overlaps(term) ? mention : around;
    }
    Status status = around == null ? Status.PRESENT : around.status();
    Span cue = around == null ? null : around.cue();
    for (Statement statement : facts.statements()) {
      if (statement.span().overlaps(term) && around == null) {
        Statuses.Cued own =
            new Statuses(syntax)
                .implied(
                    new Semantics.Implication(Truth.YES, Truth.NO),
                    statement.factuality(),
                    statement.word(),
                    false);
        status = own.status();
        cue = own.cue();
      }
    }
    NounPhrase phrase =
        new NounPhrase(term, new Span(term.end() - 1, term.end()), null, false, false, null, null);
    found.add(new FoundMention(phrase, status, cue, type, value, null));
  }
}
