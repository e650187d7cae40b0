package org.unilr.internal.parser.phase3;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.unilr.internal.grammar.term.Term;

/**
 * Remembers how categories print with their features, in bounded memory, since the same few recur
 * in sentence after sentence. Any number of threads can share it.
 */
final class CategoryTexts {
  private static final int MOST_TERMS = 10_000;
  private static final int MOST_CELLS = 200;

  private final Map<String, String> textByBareName = new ConcurrentHashMap<>();
  private final Map<Term, String> textByTerm = new ConcurrentHashMap<>();

  String get(Instantiation parse, int node, Supplier<String> print) {
    if (parse.isBare(node)) {
      return textByBareName.computeIfAbsent(parse.rule(node).mother().name(), name -> print.get());
    }
    Term category = parse.categoryTerm(node);
    if (category == null || category.size() > MOST_CELLS) {
      return print.get();
    }
    String text = textByTerm.get(category);
    if (text == null) {
      text = print.get();
      if (textByTerm.size() >= MOST_TERMS) {
        textByTerm.clear();
      }
      textByTerm.put(category, text);
    }
    return text;
  }
}
