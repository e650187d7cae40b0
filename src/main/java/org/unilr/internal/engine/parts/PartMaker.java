package org.unilr.internal.engine.parts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.reading.FullReading;
import org.unilr.internal.engine.reading.ParseTree;
import org.unilr.internal.engine.reading.PennPrinter;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.TermShape;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.input.repair.TokenCorrection;
import org.unilr.internal.input.segmentation.Excerpt;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.support.text.InputWord;

/** Turns one reading into {@link Part}s. */
public final class PartMaker {
  /**
   * A reading with what it does not know of its sentence.
   *
   * @param spellings gives each token as it was typed
   */
  public record Source(
      FullReading reading, List<TokenCorrection> corrections, IntFunction<String> spellings) {}

  /**
   * What to make: the names of the optional fields, and whether trees show their gaps and the
   * treebank's tags.
   */
  public record Wanted(Set<String> fields, boolean traces, boolean pennTags) {
    public static Wanted of(Settings settings, boolean hasIntents) {
      Set<String> fields = new HashSet<>();
      Map.of(
              Shapes.TERM,
              settings.get(Setting.WRITE_TERMS),
              Shapes.FACTS,
              settings.get(Setting.WRITE_FACTS),
              Shapes.INTENTS,
              hasIntents,
              Shapes.CORRECTIONS,
              settings.get(Setting.TOLERANT))
          .forEach(
              (field, isWanted) -> {
                if (isWanted) {
                  fields.add(field);
                }
              });
      return new Wanted(
          fields, settings.get(Setting.WRITE_TRACES), settings.get(Setting.PENN_TAGS));
    }
  }

  private final Source source;
  private final Wanted wanted;
  private final DocumentContext around;
  private final ParseTree tree;
  private final Excerpt sentence;
  private final Map<Object, Part> sharedParts = new HashMap<>();

  private PartMaker(Source source, Wanted wanted, DocumentContext around) {
    this.around = around;
    this.source = source;
    this.wanted = wanted;
    tree = source.reading.tree();
    sentence = new Excerpt(new Span(0, tree.tokens().size()), around.begin(), around.end(), "");
  }

  public static Part make(Source source, Wanted wanted, DocumentContext around) {
    return Shapes.READING.make(source.reading, new PartMaker(source, wanted, around));
  }

  boolean wants(Field field) {
    return !Shapes.ON_REQUEST.contains(field.name()) || wanted.fields.contains(field.name());
  }

  Excerpt sentence() {
    return sentence;
  }

  Excerpt words(Span span) {
    return tree.excerpt(span);
  }

  Excerpt token(int position) {
    InputWord token = tree.tokens().get(position);
    return new Excerpt(new Span(position, position + 1), token.begin(), token.end(), token.text());
  }

  List<TokenCorrection> corrections() {
    return source.corrections;
  }

  String tree() {
    return new PennPrinter(tree, source.spellings, wanted.traces, wanted.pennTags)
        .print(tree.root());
  }

  List<FoundFact> facts() {
    return source.reading.facts(around.previous());
  }

  FoundFact.@Nullable Referent referent(FoundFact.Role role) {
    Excerpt words = role.isPronoun() ? words(role.span()) : null;
    FoundFact.Referent given = words == null ? null : around.given(words.begin(), words.end());
    return given != null ? given : role.referent();
  }

  int beginOf(FoundFact.Referent referent) {
    return around.beginOf(referent.sentence());
  }

  <T> @Nullable Part one(Shape<T> shape, @Nullable T item) {
    return item == null ? null : shape.make(item, this);
  }

  <T> Part.Many many(Shape<T> shape, List<T> items) {
    return new Part.Many(items.stream().map(item -> shape.make(item, this)).toList());
  }

  /** Equal items become the very same part, and so one annotation. */
  <T> Part.Many shared(Shape<T> shape, List<T> items) {
    List<Part> parts = new ArrayList<>(items.size());
    for (T item : items) {
      parts.add(sharedParts.computeIfAbsent(item, key -> shape.make(item, this)));
    }
    return new Part.Many(parts);
  }

  Part.@Nullable Terms terms() {
    Value meaning = source.reading.meaning();
    if (meaning == null) {
      return null;
    }
    Function<Value, String> printer = source.reading.printer();
    List<Part.Subterm> terms = new ArrayList<>();
    Deque<Value> open = new ArrayDeque<>(List.of(meaning));
    while (!open.isEmpty()) {
      Value value = open.pop();
      TermShape shape =
          value instanceof Variable
              ? new TermShape(printer.apply(value), List.of(), null)
              : TermShape.of(value);
      Span span = shape.span();
      Excerpt own = span == null || span.isEmpty() ? null : words(span);
      terms.add(
          new Part.Subterm(
              shape.functor(),
              TermShape.isVariable(value),
              shape.arguments().size(),
              own == null ? sentence.begin() : own.begin(),
              own == null ? sentence.begin() : own.end(),
              Shapes.typed(source.reading.valueOf(value))));
      for (int at = shape.arguments().size() - 1; at >= 0; at--) {
        open.push(shape.arguments().get(at));
      }
    }
    return new Part.Terms(terms);
  }
}
