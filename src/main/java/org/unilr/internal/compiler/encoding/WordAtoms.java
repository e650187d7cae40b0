package org.unilr.internal.compiler.encoding;

import java.util.List;
import java.util.regex.Pattern;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.support.collect.Numbering;
import org.unilr.internal.support.text.InputWord;

/** Numbers the words of one sentence that rules capture as values, after the grammar's atoms. */
public final class WordAtoms {
  private static final Pattern INTEGER = Pattern.compile("-?\\d+");

  private final Vocabulary vocabulary;
  private final List<InputWord> words;
  private final Numbering<Atom> extra = new Numbering<>();

  public WordAtoms(Vocabulary vocabulary, List<InputWord> words) {
    this.vocabulary = vocabulary;
    this.words = words;
  }

  /** Returns the atom that a text stands for as a value. */
  public static Atom atom(String text) {
    return new Atom(
        !text.isEmpty() && text.charAt(0) <= '9' && INTEGER.matcher(text).matches()
            ? Value.Kind.NUMBER
            : Value.Kind.SYMBOL,
        text);
  }

  /** Returns the functor for the words from {@code start} to {@code end}. */
  public int functorOf(int start, int end) {
    return functorOf(InputWord.text(words.subList(start, end)));
  }

  public int functorOf(String text) {
    Atom atom = atom(text);
    int known = vocabulary.functorOf(atom);
    return known >= 0 ? known : vocabulary.size() + extra.number(atom);
  }

  /** Tells whether any word has got a number that holds only in this sentence. */
  public boolean hasOwn() {
    return extra.size() > 0;
  }

  Object meaningOf(int functor) {
    return functor < vocabulary.size()
        ? vocabulary.meaningOf(functor)
        : extra.get(functor - vocabulary.size());
  }
}
