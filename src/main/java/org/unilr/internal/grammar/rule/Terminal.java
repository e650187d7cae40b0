package org.unilr.internal.grammar.rule;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.PhraseRow;

/**
 * A word of the input: a given one, or any that passes some tests.
 *
 * @param word the spelling, or null for any
 * @param stem the lemma of an inflected form
 * @param capture a value that is unified with the spelling
 */
public record Terminal(
    @Nullable String word, List<Test> tests, @Nullable String stem, @Nullable Value capture)
    implements Element {

  /** What a test looks at. */
  public enum Property {
    REGEX,
    TAG,
    LEMMA,
    ENTITY,
    /** Passes if a word list has a reading of the word with all of the classes. */
    LISTED,
    /** Passes if no word list gives the word any of the classes. */
    UNLISTED,
    /** Passes on all the words of a phrase of this vocabulary. */
    VOCABULARY,
    /**
     * Passes if that phrase's cell in the column that is named first has one of the other values.
     */
    COLUMN,
    /** Passes if no entry spells the word out; given categories, no entry of those. */
    UNKNOWN
  }

  /** Passes if the property has one of the values. */
  public record Test(Property property, List<String> values) {
    @Override
    public String toString() {
      String name = property.name().toLowerCase(Locale.ROOT);
      return values.isEmpty()
          ? name
          : values.stream()
              .map(value -> PrologPrinter.quote(value, '"'))
              .collect(Collectors.joining(", ", name + "(", ")"));
    }
  }

  /** The group of a regular expression that gives a word its lemma. */
  public static final String LEMMA_GROUP = "lemma";

  /** The group that gives a word its lemma if no lemmatizer has. */
  public static final String STEM_GROUP = "stem";

  public static Terminal literal(String word) {
    return new Terminal(word, List.of(), null, null);
  }

  public boolean isJoin() {
    return InputWord.JOIN.equals(word);
  }

  /** Returns the terminal with a function applied to its capture, if it has one. */
  public Terminal mapCapture(UnaryOperator<Value> function) {
    return capture == null ? this : new Terminal(word, tests, stem, function.apply(capture));
  }

  /** Returns the name of the vocabulary whose phrases this matches, or null. */
  public @Nullable String vocabulary() {
    for (Test test : tests) {
      if (test.property == Property.VOCABULARY) {
        return test.values.get(0);
      }
    }
    return null;
  }

  /** Tells whether a row of that vocabulary passes the tests on its cells. */
  public boolean admits(PhraseRow row) {
    for (Test test : tests) {
      if (test.property == Property.COLUMN
          && test.values.stream()
              .skip(1)
              .noneMatch(wanted -> row.has(test.values.get(0), wanted))) {
        return false;
      }
    }
    return true;
  }

  public boolean looksAt(Property property) {
    return tests.stream().anyMatch(test -> test.property == property);
  }

  /** Says which words this matches. Terminals with one description are one backbone symbol. */
  public String describe() {
    if (isJoin()) {
      return "+";
    }
    if (word != null && tests.isEmpty() && capture == null) {
      return PrologPrinter.quote(word, '"');
    }
    StringJoiner parts = new StringJoiner(" & ").setEmptyValue("regex(\".*\")");
    if (word != null) {
      parts.add(PrologPrinter.quote(word, '"'));
    }
    tests.forEach(test -> parts.add(test.toString()));
    if (capture != null) {
      parts.add("word(_)");
    }
    return parts.toString();
  }
}
