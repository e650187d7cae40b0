package org.unilr.internal.engine.output;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.engine.reading.ParseTree;
import org.unilr.internal.engine.reading.PennPrinter;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.TermShape;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.input.repair.TokenCorrection;
import org.unilr.internal.input.segmentation.Excerpt;
import org.unilr.internal.interpret.extraction.Extraction;
import org.unilr.internal.interpret.extraction.Extractor;
import org.unilr.internal.interpret.extraction.TextContext;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.interpret.facts.FoundPredication;
import org.unilr.internal.interpret.intents.Request;
import org.unilr.internal.interpret.intents.ValuedSlot;
import org.unilr.internal.parser.phase3.NamedSpan;
import org.unilr.internal.result.ReadingResult;
import org.unilr.internal.result.ReadingResult.Correction;
import org.unilr.internal.result.ReadingResult.Intent;
import org.unilr.internal.result.ReadingResult.Referent;
import org.unilr.internal.result.ReadingResult.Slot;
import org.unilr.internal.result.ReadingResult.Subterm;
import org.unilr.internal.result.ReadingResult.TextSpan;
import org.unilr.internal.result.SentenceResult.Graphs;
import org.unilr.internal.result.SentenceResult.NamedText;
import org.unilr.internal.result.SentenceResult.Predication;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.result.TypedValue;
import org.unilr.internal.support.text.InputWord;

/** Builds the records of one reading, with the fields that the settings ask for. */
public final class ReadingBuilder {
  private final Interpretation reading;
  private final ParseTree tree;
  private final SentenceText sentence;
  private final Settings settings;
  private final Map<ValuedSlot, Slot> slotByFound = new HashMap<>();

  public ReadingBuilder(Interpretation reading, SentenceText sentence, Settings settings) {
    this.reading = reading;
    this.sentence = sentence;
    this.settings = settings;
    tree = reading.tree();
  }

  /** Returns the reading without what {@link #completed} adds. */
  public ReadingResult build(List<TokenCorrection> corrections, boolean withTree) {
    PennPrinter brackets =
        new PennPrinter(
            tree,
            position -> sentence.tokens().get(position).text(),
            settings.get(Setting.WRITE_TRACES),
            settings.get(Setting.PENN_TAGS));
    Value meaning = reading.meaning();
    return new ReadingResult(
        brackets.print(tree.root()),
        withTree ? TreeBuilder.build(tree, sentence.spellings(), settings) : null,
        reading.semantics(),
        reading.score(),
        each(reading.slots(), this::slot),
        meaning != null && settings.get(Setting.WRITE_TERMS) ? term(meaning) : null,
        tree.hasIntents() ? each(reading.intents(), this::intent) : null,
        each(reading.incomplete(), this::intent),
        settings.get(Setting.TOLERANT) ? each(corrections, this::correction) : null,
        null,
        null,
        null);
  }

  private static <A, B> List<B> each(List<A> items, Function<A, B> builder) {
    return items.isEmpty() ? List.of() : items.stream().map(builder).toList();
  }

  private TextSpan text(int begin, int end) {
    return new TextSpan(sentence.document().substring(begin, end), begin, end);
  }

  private TextSpan text(Span span) {
    Excerpt words = tree.excerpt(span);
    return text(words.begin(), words.end());
  }

  private Slot slot(ValuedSlot found) {
    return slotByFound.computeIfAbsent(
        found, key -> new Slot(key.name(), text(key.span()), TypedValue.of(key.value())));
  }

  private Intent intent(Request request) {
    return new Intent(
        request.name(), request.negated(), each(request.slots(), this::slot), request.missing());
  }

  private Correction correction(TokenCorrection made) {
    InputWord token = tree.tokens().get(made.token());
    return new Correction(text(token.begin(), token.end()), made.to());
  }

  private List<Subterm> term(Value meaning) {
    Function<Value, String> printer = reading.printer();
    List<Subterm> terms = new ArrayList<>();
    Deque<Value> unvisited = new ArrayDeque<>(List.of(meaning));
    while (!unvisited.isEmpty()) {
      Value value = unvisited.pop();
      TermShape shape =
          value instanceof Value.Variable
              ? new TermShape(printer.apply(value), List.of(), null)
              : TermShape.of(value);
      Span span = shape.span();
      Excerpt words = span == null || span.isEmpty() ? null : tree.excerpt(span);
      terms.add(
          new Subterm(
              shape.functor(),
              TermShape.isVariable(value),
              shape.arguments().size(),
              words == null ? sentence.begin() : words.begin(),
              words == null ? sentence.begin() : words.end(),
              TypedValue.of(reading.valueOf(value))));
      for (int at = shape.arguments().size() - 1; at >= 0; at--) {
        unvisited.push(shape.arguments().get(at));
      }
    }
    return terms;
  }

  /** Does all the work on facts and mentions that needs no other sentence. */
  void prepare() {
    Extractor extractor = reading.extractor();
    if (extractor != null) {
      extractor.prepare(settings.needsMentions());
    }
  }

  /**
   * Returns the reading in its text, or null if it has no meaning.
   *
   * @param given referents that go before the parser's own
   */
  public @Nullable Extraction after(TextContext before, Coreference given) {
    return reading.after(
        sentence.opensParagraph() ? before.inNewParagraph() : before,
        sentence.begin(),
        span -> {
          Excerpt words = tree.excerpt(span);
          Referent known = given.referentOf(words.begin(), words.end());
          return known == null
              ? null
              : new FoundFact.Referent(
                  known.text(),
                  known.sentence(),
                  known.sentenceBegin(),
                  known.begin(),
                  known.end());
        });
  }

  /** Returns a result with the facts, the mentions and the events that the settings ask for. */
  public ReadingResult completed(ReadingResult result, @Nullable Extraction found) {
    return new ExtractionRecords(this::text, settings).addedTo(result, found);
  }

  Graphs graphs() {
    return new Graphs(
        settings.get(Setting.WRITE_DEPENDENCIES) ? tree.dependencies() : List.of(),
        settings.get(Setting.WRITE_ENHANCED) ? reading.enhancedDependencies() : List.of(),
        settings.get(Setting.WRITE_PREDICATIONS)
            ? each(reading.predications(), this::predication)
            : List.of());
  }

  private Predication predication(FoundPredication found) {
    return new Predication(
        named(found.predicate()),
        each(found.arguments(), this::named),
        found.negated(),
        each(found.modals(), this::named));
  }

  private NamedText named(NamedSpan part) {
    Excerpt words = tree.excerpt(part.span());
    return new NamedText(part.name(), words.begin(), words.end());
  }
}
