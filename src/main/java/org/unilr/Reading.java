package org.unilr;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.input.repair.TokenCorrection;
import org.unilr.internal.input.segmentation.Excerpt;
import org.unilr.internal.interpret.extraction.Extraction;
import org.unilr.internal.interpret.extraction.TextContext;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.interpret.facts.FoundPredication;
import org.unilr.internal.interpret.intents.Request;
import org.unilr.internal.interpret.intents.ValuedSlot;
import org.unilr.internal.interpret.logic.Problem;
import org.unilr.internal.interpret.values.Amount;
import org.unilr.internal.interpret.values.TimeInterval;
import org.unilr.internal.parser.phase3.NamedSpan;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.Words;

/** One parse of a sentence, with one meaning. Positions count tokens from 0. */
public final class Reading {
  /**
   * Words with a name: a slot, a predicate, or an argument with its role.
   *
   * @param name what the words are
   * @param text the words, with a space between those that do not touch
   * @param begin the position of the first word
   * @param end the position after the last word
   */
  public record Slot(String name, String text, int begin, int end) {}

  /**
   * A predicate of the meaning.
   *
   * @param predicate its word, with its name in the meaning
   * @param arguments its arguments, each named after its role
   */
  public record Predication(Slot predicate, List<Slot> arguments) {}

  /**
   * What a word depends on.
   *
   * @param head the position of its head, or -1 for the root
   * @param label the relation
   */
  public record Arc(int head, String label) {}

  /**
   * Something that the sentence asks for.
   *
   * @param name what the grammar calls it
   * @param negated whether the sentence asks for it not to be so
   * @param slots its own slots; an implied one has an empty text
   */
  public record Intent(String name, boolean negated, List<Slot> slots) {}

  /**
   * Something that the sentence asks for without saying enough.
   *
   * @param intent what is known of it
   * @param missing the grammar's names for what it lacks
   */
  public record Incomplete(Intent intent, List<String> missing) {}

  /**
   * A token that was taken for another word.
   *
   * @param text the token as it was given
   * @param offsets where it is
   * @param to what it was taken for, or an empty text if it was passed over as a hesitation
   */
  public record Correction(String text, Offsets offsets, String to) {}

  private final Interpretation reading;
  private final List<Word> words;
  private final List<TokenCorrection> corrections;
  private final Lazy<Map<ValuedSlot, Slot>> slotByFound = new Lazy<>(this::allSlots);
  private final Lazy<List<FoundPredication>> foundPredications;
  private final Lazy<Map<NamedSpan, Slot>> partByFound = new Lazy<>(this::allParts);
  private final Lazy<Map<FoundPredication, Predication>> predicationByFound =
      new Lazy<>(this::allPredications);

  private final Lazy<Optional<Extraction>> extraction;

  Reading(
      Interpretation reading,
      List<Word> words,
      List<TokenCorrection> corrections,
      TextContext before) {
    extraction = new Lazy<>(() -> Optional.ofNullable(reading.after(before, 0, span -> null)));
    this.corrections = corrections;
    this.reading = reading;
    this.words = words;
    foundPredications = new Lazy<>(reading::predications);
  }

  /** Returns the tree, whose top is labelled {@code ROOT}. */
  public Tree tree() {
    return new Tree(reading.tree(), reading.tree().root(), words);
  }

  /** Returns the reduced meaning in the grammar's notation, if the grammar gives one. */
  public Optional<String> semantics() {
    return Optional.ofNullable(reading.semantics());
  }

  /**
   * Returns the natural logarithm of a probability: the tree's under a {@code .pcfg}, and under a
   * model or weights that of this parse among the sentence's. Otherwise it is 0.
   */
  public double score() {
    return reading.score();
  }

  /**
   * Returns the parts of the meaning that the grammar's slots name, in the order of their words.
   */
  public List<Slot> slots() {
    return published(reading.slots(), slotByFound);
  }

  private static <F, P> List<P> published(List<F> found, Lazy<Map<F, P>> all) {
    return found.stream().map(item -> requireNonNull(all.get().get(item))).toList();
  }

  /**
   * Returns what a public record was made from. Equal records can have different origins, as the
   * two numbers in the token "5x5" do, so the very object goes before an equal one.
   */
  @SuppressWarnings("ReferenceEquality")
  private static <F, P> Optional<F> origin(P published, Map<F, P> all) {
    return all.entrySet().stream()
        .filter(entry -> entry.getValue().equals(published))
        .min(Comparator.comparing(entry -> entry.getValue() != published))
        .map(Map.Entry::getKey);
  }

  private static IllegalArgumentException foreign(Object published) {
    return new IllegalArgumentException(published + " is not from this reading");
  }

  private Map<ValuedSlot, Slot> allSlots() {
    Map<ValuedSlot, Slot> all = new LinkedHashMap<>();
    Stream.concat(
            reading.slots().stream(),
            reading.requests().stream().flatMap(intent -> intent.slots().stream()))
        .forEach(found -> all.putIfAbsent(found, slot(found.name(), found.span())));
    return all;
  }

  /**
   * Returns the value of one of this reading's slots. It is a {@code String}, a {@link
   * java.math.BigDecimal}, a {@link Quantity}, an {@link Interval}, or a {@code LocalDate}, {@code
   * LocalTime}, {@code LocalDateTime}, {@code Duration} or, for whole days, {@code Period}. With a
   * zone it is an {@code OffsetTime} or {@code OffsetDateTime}. It is empty for what does not
   * exist, such as February 30.
   *
   * @throws IllegalArgumentException if the slot is not from this reading
   */
  public Optional<Object> value(Slot slot) {
    return publicValue(origin(slot, slotByFound.get()).orElseThrow(() -> foreign(slot)).value());
  }

  Optional<Object> valueOf(Value part) {
    return publicValue(reading.valueOf(part));
  }

  static Optional<Object> publicValue(@Nullable Object value) {
    if (value instanceof TimeInterval period) {
      return Optional.of(new Interval(period.from(), period.until()));
    }
    return Optional.ofNullable(
        value instanceof Amount amount ? new Quantity(amount.number(), amount.unit()) : value);
  }

  /** Returns what the sentence asks for, by the grammar's intents, in the order of the meaning. */
  public List<Intent> intents() {
    return reading.intents().stream().map(this::intent).toList();
  }

  /** Returns the intents that lack something. They are not among {@link #intents}. */
  public List<Incomplete> incomplete() {
    return reading.incomplete().stream()
        .map(open -> new Incomplete(intent(open), open.missing()))
        .toList();
  }

  private Intent intent(Request request) {
    return new Intent(request.name(), request.negated(), published(request.slots(), slotByFound));
  }

  /**
   * Returns the tokens that a {@linkplain Parser.Builder#tolerant tolerant} parser has taken for
   * other words.
   */
  public List<Correction> corrections() {
    return corrections.stream().map(this::correction).toList();
  }

  private Correction correction(TokenCorrection made) {
    Word word = words.get(made.token());
    return new Correction(
        word.text(), word.offsets().orElseGet(() -> joined(made.token())), made.to());
  }

  /** Returns where a token lies if all are joined by single spaces. */
  private Offsets joined(int token) {
    int begin = words.subList(0, token).stream().mapToInt(word -> word.text().length() + 1).sum();
    return new Offsets(begin, begin + words.get(token).text().length());
  }

  /** Returns the meaning as data, if the grammar gives one. */
  public Optional<Term> term() {
    return Optional.ofNullable(reading.meaning())
        .map(meaning -> new Term(meaning, this, reading.printer()));
  }

  /**
   * Returns the meaning as a closed first-order formula in TPTP's notation. It is empty if the
   * grammar gives no meaning, or if the formula would be too large.
   */
  public Optional<String> tptp() {
    try {
      return reading.meaning() == null
          ? Optional.empty()
          : Optional.of(Problem.formula(reading.scoredForm().form()));
    } catch (LimitException e) {
      return Optional.empty();
    }
  }

  int depth() {
    return reading.tree().depth();
  }

  Offsets offsetsOf(Span span) {
    Excerpt excerpt = reading.tree().excerpt(span);
    return new Offsets(excerpt.begin(), excerpt.end());
  }

  String textOf(Span span) {
    Excerpt excerpt = reading.tree().excerpt(span);
    Span over = excerpt.tokens();
    String tokens = Word.join(words.subList(over.start(), over.end()));
    // Whole tokens are given as typed: with their own form of accents, and uncorrected.
    return Words.composed(tokens).equals(excerpt.text())
            || corrections.stream()
                .anyMatch(made -> over.overlaps(new Span(made.token(), made.token() + 1)))
        ? tokens
        : excerpt.text();
  }

  /** Returns the predicates of the meaning that have arguments, in the order of their words. */
  public List<Predication> predications() {
    return List.copyOf(predicationByFound.get().values());
  }

  /**
   * Tells whether one of this reading's predications is denied, as "leave" is in "she did not
   * leave".
   */
  public boolean isNegated(Predication predication) {
    return origin(predication, predicationByFound.get())
        .map(FoundPredication::negated)
        .orElse(false);
  }

  /**
   * Returns the modal verbs of one of this reading's predications, as "may" is of "she may leave".
   */
  public List<Slot> modals(Predication predication) {
    FoundPredication found =
        origin(predication, predicationByFound.get()).orElseThrow(() -> foreign(predication));
    return published(found.modals(), partByFound);
  }

  /** Returns who did what and whether it holds, in the order of the predicates' words. */
  public List<Fact> facts() {
    return extracted(Extraction::facts).map(fact -> new Fact(fact, this)).toList();
  }

  /** Returns the noun phrases, in the order of their words, and a longer one before its parts. */
  public List<Mention> mentions() {
    return extracted(Extraction::mentions).map(mention -> new Mention(mention, this)).toList();
  }

  /** Returns the matches of the parser's examples. */
  public List<Event> events() {
    return extracted(Extraction::events).map(event -> new Event(event, this)).toList();
  }

  List<Mention> mentionsOf(FoundFact.Role role) {
    return extracted(found -> found.mentionsOf(role)).map(mentions()::get).toList();
  }

  private <T> Stream<T> extracted(Function<Extraction, List<T>> part) {
    return extraction.get().map(part).orElse(List.of()).stream();
  }

  /** Returns what the text leaves for its next sentence, unless this has no meaning. */
  Optional<TextContext> next() {
    return extraction.get().map(Extraction::next);
  }

  /**
   * Returns the facts after one more sentence, which pronouns, quotations and lists may go back to.
   */
  public List<Fact> factsAfter(Reading previous) {
    return new Reading(reading, words, corrections, previous.next().orElse(TextContext.START))
        .facts();
  }

  /** Returns an arc for each word, in their order, or none if the grammar declares no heads. */
  public List<Arc> dependencies() {
    return reading.tree().dependencies().stream()
        .map(arc -> new Arc(arc.head(), arc.label()))
        .toList();
  }

  /**
   * Returns the enhanced Universal Dependencies of each word, in their order. There are none
   * without a context model that has learned the basic ones.
   */
  public List<List<Arc>> enhancedDependencies() {
    return reading.enhancedDependencies().stream()
        .map(arcs -> arcs.stream().map(arc -> new Arc(arc.head(), arc.label())).toList())
        .toList();
  }

  private Map<NamedSpan, Slot> allParts() {
    Map<NamedSpan, Slot> all = new LinkedHashMap<>();
    for (FoundPredication found : foundPredications.get()) {
      Stream.of(List.of(found.predicate()), found.arguments(), found.modals())
          .flatMap(List::stream)
          .forEach(part -> all.putIfAbsent(part, slot(part.name(), part.span())));
    }
    return all;
  }

  private Map<FoundPredication, Predication> allPredications() {
    Map<FoundPredication, Predication> all = new LinkedHashMap<>();
    for (FoundPredication found : foundPredications.get()) {
      Slot predicate = requireNonNull(partByFound.get().get(found.predicate()));
      all.put(found, new Predication(predicate, published(found.arguments(), partByFound)));
    }
    return all;
  }

  private Slot slot(String name, Span span) {
    Span tokens = reading.tree().excerpt(span).tokens();
    return new Slot(name, textOf(span), tokens.start(), tokens.end());
  }

  /**
   * Returns where one of this reading's slots, predicates or arguments lies in the text. That may
   * be a part of a token, as "21" is of "21°". Words without offsets count as joined by single
   * spaces.
   *
   * @throws IllegalArgumentException if it is not from this reading
   */
  @SuppressWarnings("ReferenceEquality") // See origin.
  public Offsets offsets(Slot slot) {
    Optional<Span> asSlot = origin(slot, slotByFound.get()).map(ValuedSlot::span);
    if (slotByFound.get().values().stream().anyMatch(own -> own == slot)) {
      return offsetsOf(asSlot.orElseThrow());
    }
    Optional<Span> asPart = origin(slot, partByFound.get()).map(NamedSpan::span);
    return offsetsOf(asPart.or(() -> asSlot).orElseThrow(() -> foreign(slot)));
  }
}
