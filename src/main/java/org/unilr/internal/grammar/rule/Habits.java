package org.unilr.internal.grammar.rule;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.support.text.InputWord;

/**
 * What a learned grammar knows of its domain besides its rules: where a rule or an entry often
 * fitted, and never was part of the best parse.
 *
 * @param kindByWord a class for each word, in small letters, so that all cities share what is known
 *     of any
 */
public record Habits(Map<String, String> kindByWord, List<Never> nevers) {
  public static final Habits NONE = new Habits(Map.of(), List.of());

  /**
   * What stands on one side of a place between words. The empty word is the edge of the sentence.
   */
  public record Side(boolean isWord, String name) {
    public static final Side ANY = new Side(false, "");
  }

  /** The rules and the kinds of entries that never start, or never end, between two sides. */
  public record Never(boolean starts, Side left, Side right, List<String> names) {}

  /** A learned rule goes by its name, and an entry by its name or category with its features. */
  public static String nameOf(Rule rule) {
    if (!rule.isLexical()) {
      return rule.name();
    }
    StringJoiner name = new StringJoiner(" ").add(kindOf(rule));
    new TreeMap<>(rule.mother().features())
        .forEach(
            (feature, value) -> {
              if (!(value instanceof Variable)) {
                name.add(PrologPrinter.print(value));
              }
            });
    return rule.daughters().size() > 1 ? name + " /" + rule.daughters().size() : name.toString();
  }

  public static String kindOf(Rule entry) {
    return entry.name().isEmpty() ? entry.mother().writtenName() : entry.name();
  }

  /** Returns the sides that a word is: any, its kind if it has one, and itself. */
  public List<Side> sidesOf(String word) {
    String kind = kindByWord.get(word);
    return kind == null
        ? List.of(Side.ANY, new Side(true, word))
        : List.of(Side.ANY, new Side(false, kind), new Side(true, word));
  }

  /** Returns the word at a position, or the empty one beyond the edges. */
  public static String wordAt(List<InputWord> words, int position) {
    return position < 0 || position >= words.size()
        ? ""
        : words.get(position).text().toLowerCase(Locale.ROOT);
  }
}
