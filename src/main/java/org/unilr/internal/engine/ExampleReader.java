package org.unilr.internal.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.ExtractionSetup;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.input.segmentation.Excerpt;
import org.unilr.internal.interpret.events.Example;
import org.unilr.internal.interpret.events.Examples;
import org.unilr.internal.interpret.events.Patterns;
import org.unilr.internal.interpret.extraction.Extraction;
import org.unilr.internal.interpret.extraction.Extractor;
import org.unilr.internal.interpret.extraction.TextContext;
import org.unilr.internal.interpret.facts.Syntax;
import org.unilr.internal.interpret.mentions.NounPhrase;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/** Reads a file of examples, each a name of an event, a colon, and a sentence with places. */
final class ExampleReader {
  private static final Pattern LINE =
      Pattern.compile("(?U)\\s*([\\w][\\w -]*?)\\s*:\\s*(\\S.*?)\\s*");
  private static final Pattern PLACE =
      Pattern.compile("(?U)\\{\\s*([\\w][\\w -]*?)\\s*(?::\\s*([^{}]*?)\\s*)?\\}");
  private static final String USAGE =
      "a line looks like: Sale: {seller} sold {goods} for {price:money}";

  /** The stand-in for a place without a type, or of a type that has none of its own. */
  private static final String ANY = "any";

  /** The other columns of a table of events. */
  private static final Set<String> RESERVED =
      Set.of("event", "holds", "under", "force", "source", "confidence", "file", "sentence");

  private final Analyzer analyzer;
  private final Map<String, List<String>> standIns;
  private final Set<String> types =
      new TreeSet<>(
          List.of(
              NounPhrase.PERSON,
              NounPhrase.ORGANIZATION,
              NounPhrase.LOCATION,
              Example.ACTION,
              Example.CLAUSE));

  ExampleReader(Analyzer analyzer, ExtractionSetup setup) {
    this.analyzer = analyzer;
    standIns = analyzer.grammar().grammar().declarations().semantics().facts().standInByType();
    types.addAll(setup.terms().keySet());
    if (setup.values() != null) {
      types.addAll(setup.values().kinds());
    }
  }

  Examples read(Source file) {
    if (!standIns.containsKey(ANY)) {
      throw new InvalidInputException(
          "the grammar has no words to stand in for the places of " + file.name(),
          "use english, or declare :- stand_in(any, \"something\").");
    }
    List<Example> examples = new ArrayList<>();
    Errors errors = new Errors();
    for (int number = 1; number <= file.lineCount(); number++) {
      Place line = file.line(number);
      if (!Words.split(line.text()).isEmpty() && !line.text().strip().startsWith("#")) {
        errors.attempt(() -> examples.add(example(line)));
      }
    }
    errors.throwIfAny();
    if (examples.isEmpty()) {
      throw new InvalidInputException(file.name() + " has no examples", USAGE);
    }
    return new Examples(examples);
  }

  /** A place, with the offsets of its stand-in in the sentence that is parsed. */
  private record Written(String name, @Nullable String type, int begin, int end) {}

  private Example example(Place line) {
    int choices = standIns.values().stream().mapToInt(List::size).max().orElse(1);
    for (int choice = 0; ; choice++) {
      try {
        return example(line, choice);
      } catch (InvalidInputException e) {
        if (choice + 1 == choices) {
          throw e;
        }
      }
    }
  }

  private Example example(Place line, int choice) {
    Matcher parts = LINE.matcher(line.text());
    if (!parts.matches()) {
      throw new InvalidInputException(
          line, "expected the name of an event, a colon and a sentence", USAGE);
    }
    String text = parts.group(2);
    List<Written> places = new ArrayList<>();
    StringBuilder sentence = new StringBuilder();
    Matcher place = PLACE.matcher(text);
    while (place.find()) {
      int offset = line.start() + parts.start(2);
      check(place, places, line.source().place(offset + place.start(), offset + place.end()));
      List<String> words =
          requireNonNull(standIns.getOrDefault(String.valueOf(place.group(2)), standIns.get(ANY)));
      String standIn = words.get(Math.min(choice, words.size() - 1));
      place.appendReplacement(sentence, Matcher.quoteReplacement(standIn));
      places.add(
          new Written(
              place.group(1),
              place.group(2),
              sentence.length() - standIn.length(),
              sentence.length()));
    }
    place.appendTail(sentence);
    if (places.isEmpty() || sentence.indexOf("{") >= 0 || sentence.indexOf("}") >= 0) {
      throw new InvalidInputException(
          line,
          places.isEmpty() ? "the example has no place" : "a brace is not part of a place",
          USAGE);
    }
    Written first = places.get(0);
    if (PLACE.matcher(text).matches() && first.type != null) {
      return new Example(
          parts.group(1),
          text,
          null,
          List.of(new Example.Place(first.name, first.type, new Span(0, 1))));
    }
    return parsed(parts.group(1), text, sentence.toString(), places, line);
  }

  private void check(Matcher place, List<Written> earlier, Place where) {
    String name = place.group(1);
    String type = place.group(2);
    if (type != null && !types.contains(type)) {
      throw new InvalidInputException(
          where,
          "unknown type " + Words.quoted(type),
          Spelling.hint(type, types, "the types are " + String.join(", ", types)));
    }
    if (RESERVED.contains(name) || earlier.stream().anyMatch(it -> it.name.equals(name))) {
      throw new InvalidInputException(
          where,
          "a table would have two columns " + Words.quoted(name),
          "give this place another name");
    }
  }

  private Example parsed(
      String event, String text, String sentence, List<Written> written, Place line) {
    Analysis analysis = analyzer.parse(analyzer.grammar().splitter().tokens(sentence));
    Interpretation best = analysis.isParsed() ? analysis.best(1).get(0) : null;
    Extractor reading = best == null ? null : best.extractor();
    if (reading == null) {
      throw new InvalidInputException(
          line,
          "the example has no parse: " + analysis.message(),
          "it was read as " + Words.quoted(sentence));
    }
    Syntax syntax = reading.syntax();
    List<Example.Place> places = new ArrayList<>();
    for (Written place : written) {
      int[] words =
          IntStream.range(0, syntax.length())
              .filter(
                  word -> {
                    Excerpt own = syntax.excerpt(new Span(word, word + 1));
                    return own.begin() < place.end && own.end() > place.begin;
                  })
              .toArray();
      places.add(
          new Example.Place(
              place.name,
              place.type,
              words.length == 0
                  ? new Span(0, 0)
                  : new Span(words[0], words[words.length - 1] + 1)));
    }
    Extraction alone = new Extraction(reading, TextContext.START, 0, words -> null);
    Example.Pattern pattern = Patterns.of(syntax, alone.facts(), alone.mentions(), places);
    if (pattern == null) {
      throw new InvalidInputException(
          line,
          "no one fact of the example has all its places",
          "write one clause with a verb; it was read as " + Words.quoted(sentence));
    }
    return new Example(event, text, pattern, places);
  }
}
