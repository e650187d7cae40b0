package org.unilr.internal.grammar.notation.nltk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.notation.reading.Cursor;
import org.unilr.internal.grammar.notation.reading.StartCategory;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Words;

/** Reads NLTK's {@code .cfg}, {@code .pcfg} and {@code .fcfg} formats, a production a line. */
public final class NltkReader {
  /** The three formats. */
  public enum Kind {
    PLAIN,
    PROBABILISTIC,
    FEATURES;

    /** Tells by the first bracket outside words and comments what a {@code .cfg} file holds. */
    public static Kind of(Source source) {
      Matcher found =
          Pattern.compile("'[^'\n]*+'|\"[^\"\n]*+\"|#.*|\\[\\s*+(.)").matcher(source.text());
      while (found.find()) {
        if (found.group(1) != null) {
          return found.group(1).matches("[\\d.]") ? PROBABILISTIC : FEATURES;
        }
      }
      return PLAIN;
    }
  }

  private final Source source;
  private final Kind kind;
  private final Cursor cursor;
  private final NltkFeatureReader features;
  private final List<Rule> rules = new ArrayList<>();
  private @Nullable Category start;

  public NltkReader(Source source, Kind kind) {
    this.source = source;
    this.kind = kind;
    this.cursor = new Cursor(source);
    this.features =
        new NltkFeatureReader(cursor, kind == Kind.FEATURES && NltkLogicReader.hasBoxes(source));
  }

  /**
   * Reads the grammar.
   *
   * @param otherStart the text of a start category that replaces the grammar's own, or null
   */
  public Grammar read(@Nullable Source otherStart) {
    Errors errors = new Errors();
    int number = 1;
    while (number <= source.lineCount()) {
      Place line = source.line(number++);
      cursor.confine(line.start(), line.end());
      cursor.skipSpace();
      if (cursor.peek() == '#') {
        continue;
      }
      Place last = line;
      while (last.text().stripTrailing().endsWith("\\") && number <= source.lineCount()) {
        last = source.line(number++);
      }
      cursor.confine(line.start(), last.end());
      errors.attempt(this::statement);
    }
    errors.throwIfAny();
    if (otherStart != null) {
      start = new NltkReader(otherStart, kind).startCategory();
    }
    Category top = StartCategory.of(start, rules, source);
    return Grammar.of(Notation.NLTK, top, rules, Declarations.NONE, List.of(source));
  }

  private void statement() {
    if (atEnd()) {
      return;
    }
    if (cursor.take("%")) {
      directive();
      return;
    }
    int from = cursor.position();
    Category mother = category(true);
    cursor.skipSpace();
    if (!cursor.take("->")) {
      throw cursor.expected("'->'", featureHint("a production looks like: S -> NP VP | 'word'"));
    }
    do {
      alternative(mother, from);
    } while (cursor.take("|"));
  }

  private void directive() {
    cursor.skipSpace();
    int from = cursor.position();
    String name = cursor.takeWhile(Cursor::isWordCharacter);
    if (!name.equals("start")) {
      throw cursor.errorFrom(
          from,
          "unknown directive " + Words.quoted(name),
          "the only directive is '% start CATEGORY'; a comment starts with '#'");
    }
    start = startCategory();
  }

  private Category startCategory() {
    cursor.skipSpace();
    Category category = category(false);
    if (!atEnd()) {
      throw cursor.expected("the end of the line", "name one start category");
    }
    return category;
  }

  private void alternative(Category mother, int from) {
    List<Daughter> daughters = new ArrayList<>();
    double probability = kind == Kind.PROBABILISTIC ? Double.NaN : 1;
    while (!atEnd() && cursor.peek() != '|') {
      if (cursor.peek() == '\'' || cursor.peek() == '"') {
        daughters.add(new Daughter(word()));
      } else if (kind == Kind.PROBABILISTIC && cursor.peek() == '[') {
        probability = probability();
      } else {
        daughters.add(new Daughter(category(false)));
      }
    }
    if (Double.isNaN(probability)) {
      throw cursor.expected("a probability", "end each alternative with one, as in [0.25]");
    }
    rules.add(
        new Rule("", mother, daughters, List.of(), Math.log(probability), cursor.placeFrom(from)));
  }

  private Terminal word() {
    int from = cursor.position();
    int quote = cursor.next();
    String word = cursor.takeWhile(character -> character != quote);
    if (cursor.next() != quote) {
      throw cursor.errorFrom(
          from,
          "this word has no closing quote",
          "close it; a word with an apostrophe goes in double quotes");
    }
    return Terminal.literal(word);
  }

  private double probability() {
    int from = cursor.position();
    cursor.next();
    String number = cursor.takeWhile(character -> character != ']').strip();
    boolean wellFormed =
        cursor.take("]") && number.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    if (!wellFormed || Double.parseDouble(number) > 1) {
      throw cursor.errorFrom(
          from, "this is not a probability", "write a number from 0 to 1, as in [0.25]");
    }
    return Double.parseDouble(number);
  }

  private Category category(boolean beforeArrow) {
    if (kind == Kind.FEATURES) {
      return features.category();
    }
    int from = cursor.position();
    if (!Cursor.isWordCharacter(cursor.peek()) && cursor.peek() != '/') {
      throw cursor.expected("a category", featureHint("words go in quotes, as in N -> 'dog'"));
    }
    String name = cursor.takeWhile(c -> Cursor.isWordCharacter(c) || "/^<>-".indexOf(c) >= 0);
    int end = cursor.position();
    cursor.skipSpace();
    if (beforeArrow && !cursor.at("->") && name.indexOf("->") > 0) {
      // A name may hold "->", so it is the arrow only if no other follows.
      cursor.moveTo(from);
      name = cursor.takeWhile(c -> !cursor.at("->"));
    } else {
      cursor.moveTo(end);
    }
    return new Category(name, Map.of(), cursor.placeFrom(from));
  }

  private String featureHint(String otherwise) {
    return cursor.peek() == '[' && kind != Kind.FEATURES
        ? "features need a file name that ends in .fcfg, and probabilities .pcfg"
        : otherwise;
  }

  private boolean atEnd() {
    cursor.skipSpace();
    return cursor.peek() == Cursor.END || cursor.peek() == '#';
  }
}
