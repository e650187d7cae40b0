package org.unilr.internal.input.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.support.text.Words;

/** The words of a grammar that mean a number, so that "lamp two" can be "Lamp 2". */
public final class NumberWords {

  private final Map<String, String> digitsByWord = new HashMap<>();
  private final Map<String, String> wordByDigits = new HashMap<>();

  public NumberWords(Grammar grammar) {
    for (Rule rule : grammar.rules()) {
      if (rule.isLexical()
          && rule.daughters().size() == 1
          && rule.daughters().get(0).element() instanceof Terminal terminal
          && terminal.word() != null) {
        for (SemanticRule meaning : rule.meanings()) {
          if (meaning.result() instanceof Atom atom && atom.kind() == Value.Kind.NUMBER) {
            add(Words.caseless(terminal.word()), atom.name());
          }
        }
      }
    }
  }

  /** Of several words for a number, the first is its name: "two", and not "second" or "half". */
  private void add(String word, String digits) {
    digitsByWord.putIfAbsent(word, digits);
    if (!word.equals(digits)) {
      wordByDigits.putIfAbsent(digits, word);
    }
  }

  public boolean has(String word) {
    return digitsByWord.containsKey(Words.caseless(word));
  }

  /**
   * Returns a phrase's key with its numbers in digits and in words, as far as those differ from it.
   */
  public List<String> variants(String key) {
    if (key.chars().noneMatch(Character::isDigit)
        && Words.split(key).stream().noneMatch(digitsByWord::containsKey)) {
      return List.of();
    }
    List<String> words = Words.split(key);
    return Stream.of(inDigits(words), words.stream().map(this::inWords).toList())
        .map(variant -> String.join(" ", variant))
        .filter(variant -> !variant.equals(key))
        .toList();
  }

  private List<String> inDigits(List<String> words) {
    List<String> changed = new ArrayList<>();
    boolean isAfterTens = false;
    for (String word : words) {
      String digits = digitsByWord.getOrDefault(word, "");
      boolean isName = names(word);
      if (isName && isAfterTens && digits.matches("[1-9]")) {
        changed.add(changed.remove(changed.size() - 1).charAt(0) + digits);
      } else {
        changed.add(isName ? digits : word);
      }
      isAfterTens = isName && digits.matches("[2-9]0");
    }
    return changed;
  }

  private String inWords(String word) {
    return !wordByDigits.containsKey(word) && word.matches("[2-9][1-9]")
        ? inWords(word.charAt(0) + "0") + " " + inWords(word.substring(1))
        : wordByDigits.getOrDefault(word, word);
  }

  /** Tells whether a word is the name of a number, as "one" is and "a" is not. */
  public boolean names(String word) {
    String key = Words.caseless(word);
    return key.equals(wordByDigits.get(digitsByWord.getOrDefault(key, "")));
  }
}
