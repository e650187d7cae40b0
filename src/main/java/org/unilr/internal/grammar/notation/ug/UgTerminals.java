package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.notation.prolog.NodeValues;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.support.text.Words;

/** Reads the words of a {@code .ug} rule: strings, inflected forms and tests on tokens. */
final class UgTerminals {
  private static final String HINT =
      "a daughter is a category, a \"word\", or a test: regex(..), tag(..), lemma(..), entity(..),"
          + " listed(..), vocabulary(..), word(X); or a group: opt(..), some(..), many(..), (A; B)";

  private UgTerminals() {}

  static boolean isTerminal(Node node) {
    return node.kind() == Node.Kind.STRING
        || (node.kind() == Node.Kind.COMPOUND
            && !node.is(":", 2)
            && !node.is("/", 2)
            && !node.is("//", 2));
  }

  /** Returns one terminal, or several for a string with spaces. */
  static List<Terminal> read(Node node, NodeValues values) {
    if (node.kind() == Node.Kind.STRING) {
      return words(node.name(), node.name());
    }
    if (node.is(Inflection.FORM, 2)) {
      return words(node.part(0).text("a word"), node.part(1).text("a lemma"));
    }
    String word = null;
    Value capture = null;
    List<Terminal.Test> tests = new ArrayList<>();
    for (Node part : node.operands("&")) {
      if (part.kind() == Node.Kind.STRING) {
        word = part.name();
      } else if (part.is("word", 1)) {
        capture = values.value(part.part(0));
      } else {
        tests.add(test(part));
      }
    }
    Terminal terminal = new Terminal(word, tests, null, capture);
    long columns =
        tests.stream()
            .filter(test -> test.property() == Terminal.Property.COLUMN && test.values().size() > 1)
            .count();
    if ((terminal.looksAt(Terminal.Property.VOCABULARY)
            || terminal.looksAt(Terminal.Property.COLUMN))
        && (node.operands("&").size() != columns + 1
            || node.operands("&").stream().noneMatch(part -> part.is("vocabulary", 1)))) {
      throw node.error(
          "a vocabulary is tested only by its columns",
          "write, for example: vocabulary(name) & column(domain, light, switch)");
    }
    return List.of(terminal);
  }

  private static List<Terminal> words(String text, String lemma) {
    List<String> words = Words.split(text);
    List<String> stems = Words.split(lemma);
    if (words.size() <= 1) {
      return List.of(
          new Terminal(words.isEmpty() ? text : words.get(0), List.of(), lemma.strip(), null));
    }
    List<Terminal> terminals = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String stem = (stems.size() == words.size() ? stems : words).get(i);
      terminals.add(new Terminal(words.get(i), List.of(), stem, null));
    }
    return terminals;
  }

  private static Terminal.Test test(Node node) {
    for (Terminal.Property property : Terminal.Property.values()) {
      boolean takesValues = property != Terminal.Property.UNKNOWN;
      if (node.name().equals(property.name().toLowerCase(Locale.ROOT))
          && !(takesValues && node.parts().isEmpty())) {
        List<Node> options =
            node.parts().stream().flatMap(part -> part.oneOrMany().stream()).toList();
        if (property == Terminal.Property.REGEX) {
          options.forEach(Inflection::regex);
        }
        return new Terminal.Test(
            property, options.stream().map(option -> option.text("a text")).toList());
      }
    }
    throw node.error(
        "expected a category or a word",
        node.is("+", 2) && node.part(0).kind() == Node.Kind.ATOM
            ? "a word goes in double quotes: " + PrologPrinter.quote(node.part(0).name(), '"')
            : HINT);
  }
}
