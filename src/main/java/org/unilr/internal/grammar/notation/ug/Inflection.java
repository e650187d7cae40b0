package org.unilr.internal.grammar.notation.ug;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.unilr.internal.grammar.notation.prolog.Node;

/** Joins a stem and an ending, as in {@code "try" + "s"}, by the grammar's spelling rules. */
final class Inflection {
  /** {@code form("tries", "try")} is a word with its lemma. */
  static final String FORM = "form";

  private record Rewrite(Pattern pattern, String replacement, Node declaration) {}

  private final List<Rewrite> rewrites = new ArrayList<>();

  void declare(Node spelling) {
    rewrites.add(
        new Rewrite(regex(spelling.part(0)), spelling.part(1).text("a replacement"), spelling));
  }

  static Pattern regex(Node node) {
    try {
      return Pattern.compile(node.text("a regular expression"), Pattern.UNICODE_CHARACTER_CLASS);
    } catch (PatternSyntaxException e) {
      throw node.error("bad regular expression: " + e.getDescription(), "the syntax is Java's");
    }
  }

  /** Returns the form that a sum of two strings stands for, and any other term as it is. */
  Node join(Node sum) {
    if (!sum.is("+", 2) || sum.part(1).kind() != Node.Kind.STRING) {
      return sum;
    }
    Node left = sum.part(0);
    Node word = left.is(FORM, 2) ? left.part(0) : left;
    if (word.kind() != Node.Kind.STRING) {
      return sum;
    }
    Node joined =
        new Node(Node.Kind.STRING, spell(word.name() + "+" + sum.part(1).name()), word.place());
    return new Node(
        Node.Kind.COMPOUND,
        FORM,
        List.of(joined, left.is(FORM, 2) ? left.part(1) : left),
        sum.place());
  }

  private String spell(String marked) {
    String spelt = marked;
    for (Rewrite rewrite : rewrites) {
      try {
        spelt = rewrite.pattern.matcher(spelt).replaceFirst(rewrite.replacement);
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw rewrite.declaration.error(
            "bad replacement: " + e.getMessage(), "$1 is the first group");
      }
    }
    int boundary = spelt.lastIndexOf('+');
    return boundary < 0 ? spelt : spelt.substring(0, boundary) + spelt.substring(boundary + 1);
  }
}
