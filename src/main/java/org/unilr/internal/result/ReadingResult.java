package org.unilr.internal.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a sentence. A field that was not asked for is null, and offsets point into the
 * sentence's {@linkplain SentenceText#document document}.
 *
 * <p>A new field is filled in by {@code ReadingBuilder}, and written by {@code ResultJson}, {@code
 * TextPrinter}, {@code ReadingWriter} for the CAS, and {@code Rows} for Spark.
 *
 * @param brackets the tree in Penn brackets
 * @param semantics the meaning in the grammar's notation, or null if there is none
 * @param term the meaning in preorder; flat, since it may be as deep as the sentence is long
 * @param intents those that can be acted on
 * @param incomplete the intents that lack something
 */
public record ReadingResult(
    String brackets,
    @Nullable SyntaxTree tree,
    @Nullable String semantics,
    double score,
    List<Slot> slots,
    @Nullable List<Subterm> term,
    @Nullable List<Intent> intents,
    List<Intent> incomplete,
    @Nullable List<Correction> corrections,
    @Nullable List<Fact> facts,
    @Nullable List<Mention> mentions,
    @Nullable List<Event> events) {
  /** Some words as the document has them, with their offsets. */
  public record TextSpan(String text, int begin, int end) {}

  /** A named part of the meaning. An implied one has an empty text. */
  public record Slot(String name, TextSpan words, @Nullable TypedValue value) {}

  /** A variable or a functor. Its offsets are equal if it comes from no words. */
  public record Subterm(
      String name, boolean isVariable, int arity, int begin, int end, @Nullable TypedValue value) {}

  /**
   * Something that the sentence asks for.
   *
   * @param slots one that is among the reading's slots too is the same object
   * @param missing the grammar's names for what it lacks
   */
  public record Intent(String name, boolean negated, List<Slot> slots, List<String> missing) {}

  /**
   * A token that was taken for another word.
   *
   * @param to that word, or empty for a hesitation that was skipped
   */
  public record Correction(TextSpan token, String to) {}

  /**
   * Who did what.
   *
   * @param holds {@code yes}, {@code no} or {@code open}
   * @param under the operators that have scope over it, outermost first
   * @param kind {@code verb}, {@code noun} or {@code description}
   * @param confidence the probability that every role is right, with its extent
   * @param source who says so, if that is not the writer
   */
  public record Fact(
      String predicate,
      TextSpan word,
      String holds,
      List<String> under,
      List<Role> roles,
      String kind,
      double confidence,
      @Nullable String force,
      @Nullable Referent source) {}

  /**
   * A phrase in a role of a fact.
   *
   * @param confidence the probability of its link to the predicate
   * @param fact the place among the facts of the one that its clause gives
   * @param mentions the places of its mentions, if those are wanted
   */
  public record Role(
      String name,
      TextSpan words,
      double confidence,
      @Nullable TypedValue value,
      @Nullable Referent referent,
      @Nullable Integer fact,
      @Nullable List<Integer> mentions) {}

  /**
   * A noun phrase, a member of a list, a name or a pronoun.
   *
   * @param status {@code present}, {@code absent}, {@code possible} or {@code hypothetical}
   * @param cue the word that makes it anything but present
   * @param type that of its name, the kind of its value, or the name of a vocabulary
   */
  public record Mention(
      TextSpan words,
      TextSpan head,
      String status,
      @Nullable TextSpan cue,
      @Nullable TextSpan name,
      @Nullable String type,
      @Nullable TypedValue value,
      @Nullable Referent referent) {}

  /**
   * A match of an example. It has the truth, force, source and confidence of its fact.
   *
   * @param words those of its predicate, or of its mention if the example is one place alone
   * @param confidence null without a fact
   */
  public record Event(
      String name,
      TextSpan words,
      String holds,
      List<EventPlace> places,
      List<String> under,
      @Nullable String force,
      @Nullable Referent source,
      @Nullable Double confidence) {}

  /**
   * What fills a place of an example.
   *
   * @param cell what a table shows: its value, or else its name or its referent's, or else its
   *     words
   * @param mention its place among the mentions, if those are wanted and it is no clause
   */
  public record EventPlace(String name, TextSpan words, String cell, @Nullable Integer mention) {}

  /**
   * The phrase that a pronoun stands for, or a fact's source.
   *
   * @param sentence 0 for the fact's own sentence, -1 for the one before, and so on
   * @param sentenceBegin the offset of that sentence
   */
  public record Referent(String text, int sentence, int sentenceBegin, int begin, int end) {
    public int beginInSentence() {
      return begin - sentenceBegin;
    }

    public int endInSentence() {
      return end - sentenceBegin;
    }
  }

  /** These are added last, since they depend on the sentences before. */
  public ReadingResult withExtracted(
      @Nullable List<Fact> newFacts,
      @Nullable List<Mention> newMentions,
      @Nullable List<Event> newEvents) {
    return new ReadingResult(
        brackets,
        tree,
        semantics,
        score,
        slots,
        term,
        intents,
        incomplete,
        corrections,
        newFacts,
        newMentions,
        newEvents);
  }
}
